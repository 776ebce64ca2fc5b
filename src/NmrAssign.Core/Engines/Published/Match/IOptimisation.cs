namespace NmrAssign.Engines.Published.Match;

/// <summary>The local optimisation of one individual.</summary>
internal interface IOptimisation
{
    /// <summary>Moves only what is not assigned, and assigns what it has settled.</summary>
    void Optimise(Individual individual);
}
