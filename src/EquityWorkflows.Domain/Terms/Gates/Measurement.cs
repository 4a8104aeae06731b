namespace EquityWorkflows.Domain;

/// <summary>A measure taken for one year from the company's figures, or from a peer's.</summary>
internal sealed class Measurement
{
    private readonly GateMeasure measure;
    private readonly int year;
    private readonly IReadOnlyDictionary<ResultKey, decimal> results;
    private readonly string? peer;
    private readonly Rational? basis;

    public Measurement(GateMeasure measure, int year, IReadOnlyDictionary<ResultKey, decimal> results, string? peer = null)
    {
        (this.measure, this.year, this.results, this.peer) = (measure, year, results, peer);
        var baseKeys = (measure.BaseYears ?? []).SelectMany(Keys).ToList();
        var keys = measure.Years(year).SelectMany(Keys).ToList();
        NoteFigures(baseKeys.Concat(keys).Distinct());
        var actual = Total(keys);
        if (measure.BaseYears is null)
        {
            Value = actual;
            if (actual is { } sum && keys.Count > 1)
            {
                Note(GateWords.Total(measure.Amount(sum)));
            }
        }
        else if (Total(baseKeys) is { } total)
        {
            basis = total / (decimal)measure.BaseYears.Count;
            Grow(basis.Value, actual);
        }
    }

    /// <summary>Null while a figure is missing, or where growth has no meaning.</summary>
    public Rational? Value { get; private set; }

    /// <summary>Set where the plan's rule for a base of zero or less settles the condition outright.</summary>
    public bool? IsMetOutright { get; private set; }

    /// <summary>All of <paramref name="best"/> or nothing where it is settled, and otherwise what <paramref name="ratioAt"/> gives. Null while it is unknown.</summary>
    public decimal? Ratio(decimal best, Func<Rational, decimal> ratioAt) =>
        (IsMetOutright, Value) switch
        {
            (true, _) => best,
            (false, _) => 0,
            (null, { } value) => ratioAt(value),
            _ => null,
        };

    /// <summary>Set where a base of zero or less leaves growth without a meaning.</summary>
    public Text? Obstacle { get; private set; }

    public List<Working> Working { get; } = [];

    public List<ResultKey> Missing { get; } = [];

    /// <summary>The assessed year's figure that would reach <paramref name="target"/>, once the base and earlier years are known.</summary>
    public IEnumerable<Text> Needed(Rational target, decimal ratio)
    {
        if (Goal(target) is not { } goal || Total(measure.Years(year).SkipLast(1).SelectMany(Keys)) is not { } earlier)
        {
            yield break;
        }

        var key = new ResultKey(measure.Metric, year);
        var expense = Total(Keys(year).Skip(1));
        var least = (goal - earlier - (expense ?? 0m)).Ceiling(measure.InPercent ? 6 : 2);
        var name = key.Describe() + (expense is null ? GateWords.WithExpenseAddedBack : Text.Plain(""));
        var text = GateWords.AtLeastGives(name, (measure with { BaseYears = null }).AsTarget(least), ratio);
        if (expense is not null && results.TryGetValue(key, out var actual))
        {
            var gap = measure.Amount((Rational)least - actual);
            text += GateWords.Short(gap);
        }

        yield return text;
    }

    private Rational? Goal(Rational target)
    {
        if (measure.BaseYears is null)
        {
            return target;
        }

        if (basis is not { } on)
        {
            return null;
        }

        if (HasMeaning(on))
        {
            return on + (on.Abs() * ((target + 1m).Power(measure.Periods(year)) - 1m));
        }

        var leastPositive = measure.InPercent ? 0.000001m : 0.01m;
        return measure.NonPositiveBase == NonPositiveBase.MetIfPositive ? (Rational?)leastPositive : null;
    }

    private bool HasMeaning(Rational on) => on.Sign > 0 || (on.Sign < 0 && measure.NonPositiveBase == NonPositiveBase.Absolute);

    private void NoteFigures(IEnumerable<ResultKey> keys)
    {
        foreach (var key in keys)
        {
            if (results.TryGetValue(key, out var figure))
            {
                Note(key.Describe() + GateWords.Is(measure.Amount(figure)));
            }
            else
            {
                Note(key.Describe() + GateWords.NotYetGiven);
                Missing.Add(key);
            }
        }
    }

    /// <summary>From 100 to 121 is 21%, or 10% a year compounded over two.</summary>
    private void Grow(Rational on, Rational? actual)
    {
        if (!HasMeaning(on))
        {
            FollowRuleForNoBase(on, actual);
        }
        else if (actual is { } figure)
        {
            var periods = measure.Periods(year);
            var simple = (figure - on) / on.Abs();
            Value = periods == 1 ? simple : (simple + 1m).Root(periods) - 1m;
            var subtracted = on.Sign < 0 ? $"({measure.Amount(on)})" : measure.Amount(on);
            var quotient = $"({measure.Amount(figure)} − {subtracted}) ÷ {measure.Amount(on.Abs())}";
            var formula = periods == 1 ? quotient : $"(1 + {quotient})^(1/{periods}) − 1";
            Note(GateWords.Growth(peer, $"{formula} = {measure.Print(Value.Value)}"));
        }
    }

    /// <summary>Growth on a loss means nothing unless the plan says what it means. That rule is for the company, and not for its peers.</summary>
    private void FollowRuleForNoBase(Rational on, Rational? actual)
    {
        if (peer is not null || measure.NonPositiveBase is not (NonPositiveBase.NotMet or NonPositiveBase.MetIfPositive))
        {
            Note(GateWords.BaseHasNoRule(measure.Amount(on)));
            Obstacle = GateWords.Obstacle(peer, Metrics.Name(measure.Metric), measure.Amount(on));
            return;
        }

        if (measure.NonPositiveBase == NonPositiveBase.NotMet)
        {
            IsMetOutright = false;
        }
        else if (actual is { } figure)
        {
            IsMetOutright = figure.Sign > 0;
        }

        Note(GateWords.BaseFollowsRule(measure.Amount(on), measure.NonPositiveBase.Name()));
    }

    private void Note(Text text) => Working.Add(new(text));

    private IEnumerable<ResultKey> Keys(int of) =>
        peer is null && measure.AddsBackExpense && !(of < measure.ExpenseFrom)
            ? [new(measure.Metric, of), new(Metrics.Expense, of)]
            : [new(measure.Metric, of, peer)];

    private Rational? Total(IEnumerable<ResultKey> keys) => keys.All(results.ContainsKey) ? Rational.Sum(keys.Select(k => (Rational)results[k])) : null;
}
