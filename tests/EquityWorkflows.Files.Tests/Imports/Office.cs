using System.Globalization;
using System.Text;

namespace EquityWorkflows.Files.Tests;

/// <summary>
/// Imports a file as a form does, into a company of four: 0001 赵一鸣, 0002 钱二宝, 0003 孙三妹 and 0004 李四海.
/// For payments they owe 100,000, 200,000, 30,000 and 10,000 yuan, from 2026-12-02.
/// </summary>
internal static class Office
{
    private static readonly Company Live = Join("live.yaml").Company,
        Owing = Unpaid().Company;

    public static string PathOf(params string[] name) => Repository.File(["tests", "EquityWorkflows.Files.Tests", "Samples", "Misread", .. name]);

    public static Scenario Unpaid() => Join("unpaid.yaml");

    /// <summary>As <see cref="Unpaid"/> without 钱二宝, and with units that are rated. On a reserve, 孙三妹 owes 50,000 yuan more, and 李四海 20,000.</summary>
    public static Scenario WithAReserve(string laterSteps = "", string statement = "")
    {
        string Setup(string name) => File.ReadAllText(PathOf("setup", name));
        Dictionary<string, string> files = new()
        {
            ["plan.yaml"] = Setup("plan.yaml")
                .Replace(
                    "ratings:",
                    """
                    reserve: {shares: 50万, price: 10, schedules: [{tranches: [{share: 50%, opens: 12, year: 2025}, {share: 50%, opens: 24, year: 2026}]}]}
                    ratings:
                      unit: {bands: [{at-least: 100%, ratio: 100%}, {at-least: 80%, ratio: itself}]}
                    """,
                    StringComparison.Ordinal
                ),
            ["roster.csv"] = "工号,姓名,所属单位,获授数量\n0001,赵一鸣,华东公司,10000\n0003,孙三妹,华东公司,3000\n0004,李四海,华南公司,1000",
            ["bank.csv"] = statement,
            ["reserve.csv"] = "工号,姓名,所属单位,获授数量\n0003,孙三妹,华东公司,5000\n0004,李四海,华南公司,2000",
        };
        var steps = """
              - {on: 2026-12-04, set-roster: {part: reserve, people: reserve.csv}}
              - {on: 2026-12-04, propose-grant: {part: reserve, pay-by: 2026-12-25}}
            """;
        var history = HistoryFile.Read(Setup("unpaid.yaml") + steps + laterSteps, new(new("acme"), name => Encoding.UTF8.GetBytes(files[name])));
        return new Scenario("2025-01-02").Play(history.Steps).On("2026-12-24");
    }

    /// <param name="choices">Such as <c>shares=D row-4=out</c>.</param>
    public static SheetReading Reading(string choices = "", params FileLayout[] known) =>
        new(choices.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(c => c.Split('=', 2)).Select(c => KeyValuePair.Create(c[0], c[1])))
        {
            Known = known,
        };

    public static string Outcome(string kind, string table, string choices = "") => Outcome(kind, Sheets.Paste(table), choices);

    public static string Outcome(string kind, byte[] file, string choices = "") => Outcome(kind, file, Reading(choices));

    /// <summary>What is read, in short; or after "?" the codes that refuse it, each with the key that would settle it.</summary>
    public static string Outcome(string kind, byte[] file, SheetReading reading, Company company = null)
    {
        try
        {
            return string.Join("; ", Lines(Command(kind, file, reading, company)));
        }
        catch (RefusedException refusal)
        {
            string KeyOf(Problem problem) =>
                reading
                    .Questions.FirstOrDefault(q =>
                        q.Doubt.Code == problem.Code && q.Doubt.Place == problem.Place && problem.Message.En.StartsWith(q.About.En, StringComparison.Ordinal)
                    )
                    ?.Key;
            return "? " + string.Join(", ", refusal.Problems.Select(problem => $"{problem.Code} {KeyOf(problem)}".Trim()));
        }
    }

    public static Command Command(string kind, byte[] file, SheetReading reading, Company company = null)
    {
        var (type, fields) = kind switch
        {
            "roster" => (typeof(SetRoster), "plan=p part=first people"),
            "ratings" => (typeof(RecordRatings), "plan=p year=2025 ratings"),
            "units" => (typeof(RecordUnitResults), "plan=p year=2025 units"),
            "payments" => (typeof(RecordPayments), "plan=p grant=first payments"),
            "reserve payments" => (typeof(RecordPayments), "plan=p grant=reserve payments"),
            "leavers" => (typeof(RecordDepartures), "departures"),
            "results" => (typeof(RecordResults), "results"),
            "reports" => (typeof(RecordReports), "reports"),
            _ => (typeof(RecordClosingPrices), "prices"),
        };
        var pairs = fields.Split(' ').Select(field => (field + "=file").Split('=')).Select(field => KeyValuePair.Create(field[0], field[1]));
        return CommandForm.Read(type, pairs, new(company ?? (kind == "payments" ? Owing : Live), _ => file) { Readings = _ => reading });
    }

    private static Scenario Join(string history) => new Scenario("2025-01-02").Play(HistoryFile.Read(PathOf("setup", history)).Steps).On("2026-12-24");

    private static string Plain(decimal number) => number.ToString("0.####", CultureInfo.InvariantCulture);

    private static IEnumerable<string> Lines(Command command) =>
        command switch
        {
            SetRoster c => c.People.Select(p => $"{p.Name} {p.Shares}"),
            RecordRatings c => c.Ratings.Select(r => $"{r.Person} {r.Grade}"),
            RecordUnitResults c => c.Units.Select(r => $"{r.Unit} {Plain(r.Attainment.Value)}"),
            RecordPayments c => c.Payments.Select(p => $"{p.Person} {Plain(p.Amount)} {p.On.Iso()[5..]} {p.Serial}".Trim()),
            RecordDepartures c => c.Departures.Select(d => $"{d.Person} {d.Reason.Code()} {d.On.Iso()}"),
            RecordResults c => c.Results.Select(r => $"{r.Year} {r.Metric} {Plain(r.Value)}"),
            RecordReports c => c.Reports.Select(r => $"{r.Kind.Code()} {r.On.Iso()} {r.Booked?.Iso()}".Trim()),
            _ => ((RecordClosingPrices)command).Prices.Select(p => $"{p.On.Iso()} {Plain(p.Close)}"),
        };
}
