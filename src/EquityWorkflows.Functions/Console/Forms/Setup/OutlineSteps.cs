using System.Globalization;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Functions;

/// <summary>Makes a history from its outline, and remembers which row each step came from. Steps of one day run in the order in which they are added.</summary>
internal sealed partial class OutlineSteps
{
    private readonly List<(HistoryStep Step, string Path)> steps = [];
    private readonly List<Problem> problems = [];
    private readonly HistoryOutline outline;
    private readonly Plan plan;

    public OutlineSteps(HistoryOutline outline, Company company, DateOnly today)
    {
        (this.outline, plan) = (outline, company.Plan(outline.Plan));
        Add("approvedOn", outline.ApprovedOn, on => new RecordShareholderApproval(plan.Id, on, Classes: outline.Classes));
        Each("distributions", outline.Distributions, Distribution);
        foreach (var left in (outline.Departures ?? []).GroupBy(d => ChinaTime.Earlier(d.On, today)))
        {
            Add("departures", left.Key, _ => new RecordDepartures([.. left]));
        }

        Each("decisions", outline.Decisions, (row, d) => Add($"{row}.on", d.On, _ => new DecideDeparture(plan.Id, d.Person, d.Treatment, d.Keep)));
        Each("grants", outline.Grants, Grant);
        Assessments(today);
        Each("tranches", outline.Tranches, Tranche);
        Each("exercises", outline.Exercises, Exercise);
        Each("repurchases", outline.Repurchases, Repurchase);
    }

    public RecordHistory ToCommand() => problems.Count == 0 ? new([.. steps.Select(s => s.Step)], outline.AcceptLapses) : throw new RefusedException(problems);

    /// <summary>Whoever filled in the outline never saw its steps, so a problem names its step by day and not by number.</summary>
    public static Text? PlaceOf(Problem problem) =>
        problem.Place is { } place ? new(NumberedStep().Replace(place.Zh, "$1"), NumberedStep().Replace(place.En, "$1")) : null;

    /// <summary>The field that a step's problem is about: for a difference, its row's reason.</summary>
    public string? PathOf(Problem problem) =>
        problem.Field?.Split('.') is not ["steps", var number] ? problem.Field
        : steps[int.Parse(number, CultureInfo.InvariantCulture) - 1].Path is var path && HistoryForm.IsDifference(problem)
            ? path[..path.LastIndexOf('.')] + ".reason"
        : path;

    [GeneratedRegex(@"^(?:第 \d+ 步（|Step \d+ \()([^）)]*)[）)]")]
    private static partial Regex NumberedStep();

    private static void Each<T>(string list, IEnumerable<T>? rows, Action<string, T> add) =>
        (rows ?? []).Index().ToList().ForEach(row => add($"{list}.{row.Index + 1}", row.Item));

    private static Published? Stated(IPublishedRow row, long? shares, decimal? price = null, decimal? amount = null) =>
        (shares ?? price ?? amount) is null ? null : new(shares, price, amount, Reason: row.Reason);

    private static (string Grant, string Tranche) Split(string of) => of.Split('/', 2) is [var grant, var tranche] ? (grant, tranche) : (of, of);

    private void Add(string path, DateOnly? day, Func<DateOnly, Command> command)
    {
        if (day is { } on)
        {
            steps.Add((new(on, command(on)), path));
        }
    }

    private void RefuseIf(bool wrong, string path, string zh, string en) => problems.AddRange(wrong ? [new("inconsistent", new(zh, en)) { Field = path }] : []);

    private Instrument? InstrumentOf(string part) =>
        part != ReserveTerms.Id ? plan.Terms.Grants.FirstOrDefault(g => g.Id == part)?.Instrument
        : plan.Terms.Reserve?.Instruments is [var only] ? only
        : outline.Instrument;

    private void Distribution(string row, PastDistribution d)
    {
        RefuseIf(
            d.Price is not null && d.AdjustedOn is null,
            $"{row}.adjustedOn",
            "已公告调整后价格的，请填写董事会审议日。",
            "An adjusted price needs the day on which the board passed it."
        );
        Add($"{row}.exDate", d.ExDate, on => new RecordCorporateAction(on, d.Dividend ?? 0, d.Bonus ?? 0));
        Add($"{row}.adjustedOn", d.AdjustedOn, _ => new ProposeAdjustment(plan.Id, d.ExDate, Published: Stated(d, null, d.Price)));
    }

    private void Grant(string row, PastGrant g)
    {
        var (pool, instrument) = (plan.Pool(g.Part), InstrumentOf(g.Part));
        if (pool.Roster.Count == 0)
        {
            RefuseIf(true, $"{row}.part", "请先录入该部分的名单。", "Set this part's roster first.");
            return;
        }

        var (paid, registers) = (instrument == Instrument.Type1, instrument != Instrument.Type2);
        RefuseIf(
            outline.Grants.First(other => other.Part == g.Part) != g,
            $"{row}.part",
            "同一部分分多次授予的，请使用历史文件。",
            "A part that was granted in several rounds needs a history file."
        );
        RefuseIf(instrument is null, "instrument", "请选择预留部分授予的激励工具。", "Choose the instrument of the reserve grant.");
        RefuseIf(paid != g.PaidOn is not null, $"{row}.paidOn", "第一类限制性股票须填写，其他工具不填。", "Give this for type 1 stock, and for nothing else.");
        RefuseIf(
            registers != g.RegisteredOn is not null,
            $"{row}.registeredOn",
            "第一类限制性股票和期权须填写，第二类限制性股票不填。",
            "Give this for type 1 stock and options, and not for type 2 stock."
        );

        // The reserve's roster is as granted, so distributions before its grant must not scale it.
        Add($"{row}.part", pool.IsReserve ? g.On : null, _ => new SetRoster(plan.Id, pool.Id, pool.Roster));
        var priced = pool.Price is null;
        RefuseIf(priced && g.Price is null, $"{row}.price", "预留部分在授予时定价，请填写价格。", "The reserve is priced at its grant. Give the price.");
        RefuseIf(
            priced && outline.PriceBasis is null,
            "priceBasis",
            "请填写预留授予公告中的两个交易均价。",
            "Give the two average prices from the reserve grant's announcement."
        );
        Add($"{row}.on", g.On, on => new ProposeGrant(
            plan.Id,
            g.Part,
            on,
            g.PaidOn,
            instrument,
            priced ? g.Price : null,
            priced ? outline.PriceBasis : null,
            Published: Stated(g, registers ? null : g.Shares, g.Price)
        ));
        Add($"{row}.paidOn", g.PaidOn, on => new RecordFullPayment(plan.Id, g.Part, on));
        Add($"{row}.registeredOn", g.RegisteredOn, on => new RecordRegistration(plan.Id, g.Part, on, g.Shares));
        Add($"{row}.announcedOn", g.AnnouncedOn, on => new RecordAnnouncement(plan.Id, g.Part, on));
    }

    // A year's figures count as known when the board next met on a tranche. "Everyone else" is rated before each meeting, as later grants join.
    private void Assessments(DateOnly today)
    {
        List<DateOnly> Meetings(int year) =>
            [.. (outline.Tranches ?? []).Select(t => t.On).Where(on => on.Year > year).Distinct().Order().DefaultIfEmpty(today)];
        foreach (var year in (outline.Results ?? []).GroupBy(r => r.Year))
        {
            Add("results", Meetings(year.Key)[0], _ => new RecordResults([.. year]));
        }

        foreach (var year in (outline.Units ?? []).GroupBy(u => u.Year))
        {
            Add("units", Meetings(year.Key)[0], _ => new RecordUnitResults(
                plan.Id,
                year.Key,
                [.. year.Select(u => new UnitResult(u.Unit, Grade: u.Grade, Attainment: u.Attainment))]
            ));
        }

        foreach (var year in (outline.Ratings ?? []).GroupBy(r => r.Year))
        {
            var others = year.Where(r => r.Person is null).ToList();
            RefuseIf(
                others is not ([] or [{ Grade: not null, Score: null }]),
                "ratings",
                $"{year.Key} 年只能有一行不填姓名，且须选择等级。",
                $"{year.Key} can have one row without a name, and it needs a grade."
            );
            Meetings(year.Key)
                .ForEach(day =>
                    Add("ratings", day, _ => new RecordRatings(
                        plan.Id,
                        year.Key,
                        [.. year.Where(r => r.Person is not null).Select(r => new Rating(r.Person!, r.Grade, r.Score))],
                        others.FirstOrDefault()?.Grade
                    ))
                );
        }
    }

    private void Tranche(string row, PastTranche t)
    {
        var (grant, tranche) = Split(t.Of);
        RefuseIf(
            t.ReleasedOn is not null && InstrumentOf(grant) == Instrument.Option,
            $"{row}.releasedOn",
            "期权请在“历次行权”中逐笔填写。",
            "For options, list each exercise instead."
        );
        Add($"{row}.on", t.On, _ => new ProposeTranche(plan.Id, grant, tranche, Published: Stated(t, t.Shares)));
        Add($"{row}.releasedOn", InstrumentOf(grant) == Instrument.Type2 ? t.ReleasedOn : null, on => new RecordFullPayment(plan.Id, grant, on));
        Add($"{row}.releasedOn", t.ReleasedOn, on => new RecordRelease(plan.Id, grant, tranche, on));
    }

    private void Exercise(string row, PastExercise e)
    {
        var (grant, tranche) = Split(e.Of);
        Add($"{row}.shares", e.On, on => new RequestExercise(plan.Id, grant, tranche, e.Person, e.Shares, on));
        Add($"{row}.on", e.On, on => new RecordFullPayment(plan.Id, grant, on));
        Add($"{row}.on", e.On, on => new RecordRelease(plan.Id, grant, tranche, on, [e.Person]));
    }

    private void Repurchase(string row, PastRepurchase r)
    {
        void Step(string field, DateOnly? day, RepurchaseStep step) => Add($"{row}.{field}", day, on => new RecordRepurchaseStep(plan.Id, step, on));
        void Need(string field, DateOnly? day, bool isNeeded) =>
            RefuseIf(
                isNeeded && day is null,
                $"{row}.{field}",
                "其后的步骤已填写日期，这一步也须填写。",
                "A later step has its day, so this one needs its own."
            );
        var isPaid = (r.PaidOn ?? r.CancelledOn) is not null;
        Need("approvedOn", r.ApprovedOn, isPaid && plan.Terms.Repurchase.ShareholdersVote);
        Need("creditorsOn", r.CreditorsOn, isPaid);
        Need("paidOn", r.PaidOn, isPaid);
        Add($"{row}.on", r.On, on => new ProposeRepurchase(plan.Id, on, r.MarketPrice, r.InterestTo, Published: Stated(r, r.Shares, r.Price, r.Amount)));
        Step("approvedOn", r.ApprovedOn, RepurchaseStep.ShareholdersApproved);
        Step("creditorsOn", r.CreditorsOn, RepurchaseStep.CreditorsTold);
        Step("creditorsOn", r.CreditorsOn, RepurchaseStep.Announced);
        Step("paidOn", r.PaidOn, RepurchaseStep.Paid);
        Step("cancelledOn", r.CancelledOn, RepurchaseStep.Cancelled);
    }
}
