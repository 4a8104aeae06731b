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
        foreach (var key in baseKeys.Concat(keys).Distinct())
        {
            var known = results.TryGetValue(key, out var figure);
            Working.Add(
                new(key.Describe() + (known ? new Text($"：{measure.Amount(figure)}", $": {measure.Amount(figure)}") : new("：尚未提供", ": not yet given")))
            );
            if (!known)
            {
                Missing.Add(key);
            }
        }

        var actual = Total(keys);
        if (measure.BaseYears is null)
        {
            Value = actual;
            if (actual is { } sum && keys.Count > 1)
            {
                Note($"合计：{measure.Amount(sum)}", $"Total: {measure.Amount(sum)}");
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
    public bool? Settled { get; private set; }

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
        var name = key.Describe() + (expense is null ? new Text("（加回股份支付费用后）", " with share-based payment expense added back") : Text.Plain(""));
        var text = new Text(
            $"{name.Zh}不低于 {measure.Amount(least)} 时，比例为 {Show.Percent(ratio)}",
            $"{name.En} of at least {measure.Amount(least)} gives {Show.Percent(ratio)}"
        );
        if (expense is not null && results.TryGetValue(key, out var actual))
        {
            var gap = measure.Amount((Rational)least - actual);
            text += new Text($"（尚差 {gap}）", $" ({gap} short)");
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

        return measure.NonPositiveBase == NonPositiveBase.MetIfPositive ? (Rational?)(measure.InPercent ? 0.000001m : 0.01m) : null;
    }

    private bool HasMeaning(Rational on) => on.Sign > 0 || (on.Sign < 0 && measure.NonPositiveBase == NonPositiveBase.Absolute);

    private void Grow(Rational on, Rational? actual)
    {
        var shown = measure.Amount(on);
        if (!HasMeaning(on))
        {
            if (peer is null && measure.NonPositiveBase is NonPositiveBase.NotMet or NonPositiveBase.MetIfPositive)
            {
                Settled =
                    measure.NonPositiveBase == NonPositiveBase.NotMet ? false
                    : actual is { } known ? known.Sign > 0
                    : null;
                var rule = measure.NonPositiveBase.Name();
                Note($"基数 {shown} 不为正，按计划规定：{rule.Zh}", $"The base, {shown}, is not positive. The plan's rule: {rule.En}");
            }
            else
            {
                Note(
                    $"基数 {shown} 不为正，计划未规定此时如何计算增长率",
                    $"The base, {shown}, is not positive, and the plan does not say how to measure growth on it"
                );
            }
        }
        else if (actual is { } figure)
        {
            var periods = measure.Periods(year);
            var simple = (figure - on) / on.Abs();
            Value = periods == 1 ? simple : (simple + 1m).Root(periods) - 1m;
            var quotient = $"({measure.Amount(figure)} − {(on.Sign < 0 ? $"({shown})" : shown)}) ÷ {measure.Amount(on.Abs())}";
            var sum = $"{(periods == 1 ? quotient : $"(1 + {quotient})^(1/{periods}) − 1")} = {measure.Print(Value.Value)}";
            Note($"{peer}增长率：{sum}", $"{(peer is null ? "Growth" : peer + " growth")}: {sum}");
        }
    }

    private void Note(string zh, string en) => Working.Add(new(new(zh, en)));

    private IEnumerable<ResultKey> Keys(int of) =>
        peer is null && measure.AddsBackExpense && !(of < measure.ExpenseFrom)
            ? [new(measure.Metric, of), new(Metrics.Expense, of)]
            : [new(measure.Metric, of, peer)];

    private Rational? Total(IEnumerable<ResultKey> keys) => keys.All(results.ContainsKey) ? Rational.Sum(keys.Select(k => (Rational)results[k])) : null;
}
