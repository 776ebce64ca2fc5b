namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>The observed peak on which an expected one is found, and what it counts there.</summary>
internal readonly record struct Sighting(int Point, int Observed, float Term)
{
    public bool Exists => Term > 0;
}
