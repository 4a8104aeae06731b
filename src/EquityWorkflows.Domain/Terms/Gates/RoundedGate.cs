namespace EquityWorkflows.Domain;

/// <summary>A gate whose ratio is rounded before any share is worked out. To no decimals of a percent, 87.976% is 88%.</summary>
public sealed record RoundedGate(Gate Gate, int Decimals, ShareRounding Rounding = ShareRounding.Nearest) : Gate
{
    internal override GateVerdict Judge(int year, IReadOnlyDictionary<ResultKey, decimal> results)
    {
        var exact = Gate.Judge(year, results);
        var rounded = exact with { Least = Round(exact.Least), Most = Round(exact.Most) };
        return rounded.Decided && rounded.Least != exact.Least
            ? rounded with
            {
                Working = [.. exact.Working, new(GateWords.RoundedTo(rounded.Least))],
            }
            : rounded;
    }

    // Thirds leave a ratio a hair short, which must not cost a whole step.
    internal decimal Round(decimal ratio) =>
        Math.Round(Math.Round(ratio, 20), Decimals + 2, Rounding == ShareRounding.Down ? MidpointRounding.ToZero : MidpointRounding.AwayFromZero);
}
