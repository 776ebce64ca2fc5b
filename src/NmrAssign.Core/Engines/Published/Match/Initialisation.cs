using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// The initialisation block of Volk et al. (2008), Figure 2: what every optimisation run starts from.
/// </summary>
internal sealed class Initialisation
{
    public Initialisation(MatchInput input, Connectivity links, Sample sample)
    {
        Input = input;
        Sample = sample;
        Template = new TemplateGraph(input, links, sample);
        Buffer = new FragmentBuffer(Template, input.Settings, input.Run);
        Controls = ControlParameters.Calibrate(ControlParameters.AmbiguityOf(Template), input.Settings);
    }

    public MatchInput Input { get; }

    /// <summary>The deuteration and referencing that the expected shifts allow for.</summary>
    public Sample Sample { get; }

    public TemplateGraph Template { get; }

    public FragmentBuffer Buffer { get; }

    public ControlParameters Controls { get; }
}
