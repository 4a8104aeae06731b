using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>What a label says of a figure. <paramref name="Owner"/> is a peer, or empty for the company itself.</summary>
internal readonly record struct ResultLabel(string? Metric = null, int? Year = null, string? Owner = null)
{
    /// <summary>Of two labels for one figure, the less loose is taken: 归母净利润 over 净利润, and 营业收入 over 营业总收入.</summary>
    public bool IsLoose { get; init; }

    public ResultLabel Or(ResultLabel other) =>
        new(Metric ?? other.Metric, Year ?? other.Year, Owner ?? other.Owner) { IsLoose = Metric is null ? other.IsLoose : IsLoose };
}

/// <summary>The metrics and companies that a table of results may name.</summary>
internal sealed partial class ResultWords
{
    private readonly Dictionary<string, string> metrics = [];
    private readonly Dictionary<string, string> owners = new()
    {
        ["本公司"] = "",
        ["公司"] = "",
        ["上市公司"] = "",
        ["thecompany"] = "",
        ["self"] = "",
    };
    private readonly IReadOnlySet<string> milestones;
    private readonly HashSet<string> ratios = ["roe"];

    public ResultWords(IEnumerable<PlanTerms> plans, string? company)
    {
        var gates = plans.SelectMany(plan => plan.Gates()).SelectMany(own => own.Gate.Inputs(own.Year)).ToList();
        milestones = GateParts.Milestones(plans);
        foreach (var (metric, name) in Metrics.Known)
        {
            metrics[Key(metric)] = metrics[Key(name.Zh)] = metrics[Key(name.En)] = metric;
        }

        foreach (var (measure, peers, _) in gates)
        {
            var name = Metrics.Name(measure.Metric);
            metrics[Key(measure.Metric)] = metrics[Key(name.Zh)] = metrics[Key(name.En)] = measure.Metric;
            ratios.UnionWith(measure.InPercent ? [measure.Metric] : []);
            peers.ToList().ForEach(peer => owners[Key(peer)] = peer);
        }

        owners.TryAdd(Key(company ?? "本公司"), "");
        Years = [.. Keys(plans).Select(key => key.Year).Distinct().OrderDescending()];
        PeerMetric = gates.Where(g => g is { Peers.Count: > 0, Kind: GateInputKind.Figure }).Select(g => g.Measure.Metric).Distinct().ToList() is [var only]
            ? only
            : null;
    }

    /// <summary>The one metric on which peers are compared, if there is just one.</summary>
    public string? PeerMetric { get; }

    /// <summary>Those whose figures the gates read, the latest first.</summary>
    public IReadOnlyList<int> Years { get; }

    public IEnumerable<string> AllMetrics => metrics.Values.Distinct();

    public IEnumerable<string> Peers => owners.Values.Where(o => o.Length > 0);

    /// <summary>Every figure that the plans' gates read, through a year.</summary>
    public static IEnumerable<ResultKey> Keys(IEnumerable<PlanTerms> plans, int through = int.MaxValue) =>
        plans
            .SelectMany(plan => plan.Gates())
            .Where(own => own.Year <= through)
            .SelectMany(own => own.Gate.Evaluate(own.Year, new Dictionary<ResultKey, decimal>()).Missing)
            .Distinct();

    public bool IsMilestone(string metric) => milestones.Contains(metric);

    public bool IsRatio(string metric) => ratios.Contains(metric);

    /// <summary>A label that is wholly a year, a metric, a company or several of them. 2022年同比增长 and 营业收入增长率 are not.</summary>
    public ResultLabel? Parse(string text)
    {
        if (SheetYears.Parse(SheetCell.Of(text)) is { } whole)
        {
            return new(Year: whole);
        }

        // Brackets hold a unit or a stock code, but sometimes the very thing that tells two metrics apart.
        var folded = CellText.Fold(CellText.Clip(text, 200));
        if (NotTheFigure().IsMatch(folded) && !metrics.ContainsKey(Key(text)))
        {
            return null;
        }

        var key = Key(text) + (Deducted().IsMatch(folded) && !Deducted().IsMatch(Key(text)) ? "扣非" : "");
        if (Metric(key) is { } named)
        {
            return new(named) { IsLoose = IsLoose(key, folded) };
        }

        var year = YearIn().Match(key);
        key = Padding().Replace(year.Success ? key.Remove(year.Index, year.Length) : key, "");
        var owner = owners.Keys.Where(o => key.StartsWith(o, StringComparison.Ordinal)).MaxBy(o => o.Length);
        key = key[(owner?.Length ?? 0)..];
        var label = new ResultLabel(Metric(key), year.Success ? SheetYears.Parse(new(year.Groups[1].Value)) : null, owner is null ? null : owners[owner])
        {
            IsLoose = IsLoose(key, folded),
        };
        return (key.Length == 0 || label.Metric is not null) && label != default ? label : null;
    }

    /// <summary>The one peer and the one metric that a title mentions. Its years are left alone, since a plan's name has one too.</summary>
    public ResultLabel InTitle(string title)
    {
        var key = Key(title);
        return Parse(title)
            ?? new(
                Mentioned().Matches(key).Select(m => Metric(m.Value)).Distinct().ToList() is [var metric] && !NotTheFigure().IsMatch(key) ? metric : null,
                null,
                owners.Where(o => o.Value.Length > 0 && key.Contains(o.Key, StringComparison.Ordinal)).ToList() is [var peer] ? peer.Value : null
            );
    }

    private static bool IsLoose(string key, string folded) =>
        Loose().IsMatch(key) && !folded.Contains('归') && !folded.Contains("不含少数", StringComparison.Ordinal);

    private static string Key(string text) => Numbering().Replace(CellText.Key(text), "");

    private string? Metric(string key) =>
        metrics.GetValueOrDefault(key)
        ?? Synonyms().Match(key) switch
        {
            { Success: false } => null,
            var m when m.Groups["revenue"].Success => "revenue",
            var m when m.Groups["roe"].Success => "roe",
            var m when m.Groups["expense"].Success => Metrics.Expense,
            _ => Deducted().IsMatch(key) ? "recurring-profit" : "net-profit",
        };

    [GeneratedRegex(
        "^(?:(?<revenue>营业总?收入|营收|(?:operating|total)?revenues?|(?:total)?operateincome|sales)|(?<roe>(?:加权(?:平均)?)?净资产收益率|净资产收益率加权|roewaa)|(?<expense>(?:股份支付|股权激励)(?:费用|成本)?)"
            + "|(?:归属于?(?:上市公司|母公司|本?公司|本行)(?:普通股)?(?:股东|所有者|普通股股东)?的?|归属(?:母公司|上市公司)?(?:股东|所有者)?的?|归母|扣非后?|扣除非经常性损益后?的?)*净利润?(?:扣非)?|netincome|nincome(?:attrp)?|(?:deduct)?parentnetprofit|profitdedt|netprofitattributableto[a-z]*(?:parent|company|shareholders))$"
    )]
    private static partial Regex Synonyms();

    [GeneratedRegex("营业总?收入|(?:扣非|扣除非经常性损益)?[^润]{0,12}?净利润|净资产收益率|revenue")]
    private static partial Regex Mentioned();

    [GeneratedRegex("扣非|扣除非经常性|deduct|dedt")]
    private static partial Regex Deducted();

    [GeneratedRegex("^(?:营业总收入|total.*|(?:扣非后?|扣除非经常性损益后?的?)?净利润?(?:扣非)?|netprofit|netincome|nincome)$")]
    private static partial Regex Loose();

    [GeneratedRegex("增长|增减|同比|目标|预算|预测|剔除|growth|target|budget")]
    private static partial Regex NotTheFigure();

    [GeneratedRegex("(?:fy)?(20[0-9]{2})(?:年度?|a$)?")]
    private static partial Regex YearIn();

    [GeneratedRegex(
        "未?经?审计[前后数]?|审定数?|(?:追溯)?(?:调整|重述|更正)[前后]|合并(?:报表|口径|数)?|(?:实际)?完成[值数]|实际[数值]?|金额|[万亿千]?元$|audited"
    )]
    private static partial Regex Padding();

    [GeneratedRegex("^(?:其中|[一二三四五六七八九十](?=营业|净利润)|[1-9一二](?=归属|营业|净利润|扣))")]
    private static partial Regex Numbering();
}
