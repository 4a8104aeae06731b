using EquityWorkflows.Domain.Tests.Reference;

namespace EquityWorkflows.Domain.Tests;

/// <summary>Enters a script's happenings into the product, each on a day of the test's choosing, and reads the figures back.</summary>
internal sealed class Clerk
{
    private readonly Script script;

    public Clerk(Script script)
    {
        (this.script, Today) = (script, script.Plans[0].Announced);
        Do(new CreateCompany("示例公司", "林秘书"));
    }

    public CompanyRecord Record { get; private set; } = CompanyRecord.Empty("acme");

    public Company Company => Record.Company;

    public DateOnly Today { get; private set; }

    /// <returns>The entries that it made itself.</returns>
    public List<Entry> Do(Command command)
    {
        try
        {
            var decision = Decider.Decide(Record, command, new($"c{Record.Version}", Operator, ChinaTime.StartOf(Today).AddHours(10), PlanFile.Read));
            Record = decision.After;
            return [.. decision.Entries.Where(entry => entry.Actor == Operator)];
        }
        catch (RefusedException refusal)
        {
            throw new InvalidOperationException($"On {Today.Iso()} {Json.Write(command)} was refused: {refusal.Message}", refusal);
        }
    }

    /// <summary>The clock never goes back.</summary>
    public Clerk On(DateOnly day)
    {
        Today = ChinaTime.Later(Today, day);
        return this;
    }

    public List<Entry> Enter(Happening happening) => [.. CommandsOf(happening).SelectMany(Do)];

    public void Reverse(List<Entry> entries) =>
        entries.Select(e => e.Number).OrderDescending().ToList().ForEach(number => Do(new ReverseEntry(number, "有误")));

    public IEnumerable<Command> CommandsOf(Happening happening) =>
        happening switch
        {
            Distribution d =>
            [
                new RecordCorporateAction(d.On, d.Dividend, d.Bonus, null, d.Into, d.Rights is var (n, price, close) ? new(n, price, close) : null),
            ],
            Leaving { Reason: "supervisor" } l => [new UpdatePerson(l.Person, Position: "职工代表监事", On: l.On)],
            Leaving l => [new RecordDepartures([new(l.Person, Enum.GetValues<LeaverReason>().Single(r => r.Code() == l.Reason), l.On)])],
            Transfer t => [new UpdatePerson(t.Person, Unit: t.Unit, On: t.On)],
            Audit a => [new RecordResults([new("revenue", 2020, 100), new("revenue", a.Year, a.Revenue)])],
            _ => CommandsOf((Step)happening, script.Plans.Single(p => p.Id == ((Step)happening).Plan)),
        };

    /// <summary>Ends the life, and gives its figures in the model's terms.</summary>
    public Outcome Finish()
    {
        On(RandomScript.End).Do(new RecordClosingPrices([.. IncomeTax.MissingCloses(Company).Select(day => new ClosingPrice(day, Script.CloseOn(day)))]));
        return Outcomes.Of(Company);
    }

    private static string Text(PlanText plan)
    {
        string Tranches(Part part) =>
            $"schedules: {{tranches: [{string.Join(", ", part.Cuts.Select((cut, i) => $"{{share: {cut * 100:0}%, opens: {12 * (i + 1)}, year: {part.FirstYear + i}}}"))}]}}";
        var grants = plan
            .Parts.Where(p => p.Id != "reserve")
            .Select(p => $"{p.Id}: {{instrument: {Code(p.Kind)}, shares: {p.Shares}, price: {Show.Number(p.Price)}, {Tranches(p)}}}");
        var reserve = plan
            .Parts.Where(p => p.Id == "reserve")
            .Select(p => $"reserve: {{shares: {p.Shares}, instruments: type1, price: {Show.Number(p.Price)}, {Tranches(p)}}}");
        var registered = $", after-registration: {{dividends: {plan.Dividends}, rights: {plan.Rights}}}";
        var instruments = plan.Parts.Select(p => p.Kind).Distinct().Select(k => $"{Code(k)}: {{counted-from: grant{(k == Kind.Stock ? registered : "")}}}");
        return $$$"""
            version: 1
            name: 计划 {{{plan.Id}}}
            board: main
            share-capital: 10亿
            life-months: 60
            instruments: { {{{string.Join(", ", instruments)}}} }
            grants: { {{{string.Join(", ", grants)}}} }
            {{{string.Concat(reserve)}}}
            gates: {company: {metric: revenue, growth-on: 2020, steps: [{at-least: 20%, ratio: 100%}, {at-least: 10%, ratio: 80%}]}}
            ratings:
              unit: {bands: [{at-least: 95%, ratio: 100%}, {at-least: 85%, ratio: 70%}]}
              exempt-units: [母公司]
              person: {grades: {A: 100%, B: 80%, C: 60%, D: 0%}}
            {{{(plan.Id == "a" ? "repurchase: {shareholders-vote: false}" : "")}}}
            leavers:
              resignation: forfeit
              layoff: forfeit-with-interest
              retirement: next-tranche-only
              retired-rehired: continue-without-rating
              demotion: reduce
              ineligible-post: forfeit
            """;
    }

    private static string Code(Kind kind) => new[] { Instrument.Type1, Instrument.Type2, Instrument.Option }[(int)kind].Code();

    private IEnumerable<Command> CommandsOf(Step step, PlanText text)
    {
        var (plan, part, on, tranche) = (step.Plan, text.Parts.FirstOrDefault(p => p.Id == step.Part), step.On, $"{step.Tranche + 1}");
        var room = new Resolution(on, "董事会决议");
        SetRoster Roster(string id, Dictionary<string, long> people) =>
            new(plan, id, [.. people.Select(p => new RosterLine(p.Key, $"员工{p.Key}", p.Value, Unit: script.UnitOn(p.Key, on)))]);
        RecordRepurchaseStep Repurchase(RepurchaseStep done) => new(plan, done, on);
        return step switch
        {
            { Does: "start" } => [new CreatePlan(plan, Text(text)), .. text.Parts.Where(p => p.Roster.Count > 0).Select(p => Roster(p.Id, p.Roster))],
            { Does: "vote" } => [new RecordShareholderApproval(plan, on)],
            { Does: "list" } => [Roster(part.Id, step.People)],
            { Does: "grant" } =>
            [
                new ProposeGrant(plan, part.Id, on, part.Kind == Kind.Stock ? on.AddDays(20) : null, Resolution: room),
                new RecordValuation(plan, part.Id, UnitValues: [part.UnitValue]),
            ],
            { Does: "pay" } => [new RecordFullPayment(plan, part.Id, on)],
            { Does: "complete" } when part.Kind == Kind.Vesting => [new RecordAnnouncement(plan, part.Id, on)],
            { Does: "complete" } => [new RecordRegistration(plan, part.Id, on, (long)step.Figure), new RecordAnnouncement(plan, part.Id, on)],
            { Does: "adjust" } => [new ProposeAdjustment(plan, step.About.On, room)],
            { Does: "choose" } => [new DecideDeparture(plan, step.Person, Treatment.Reduce, step.Figure, room)],
            { Does: "rate", About: Audit audit } =>
            [
                new RecordUnitResults(plan, audit.Year, [new(Script.Subsidiary, Attainment: audit.Attainment)]),
                new RecordRatings(plan, audit.Year, [.. step.People.Keys.Select(person => new Rating(person, audit.Grades[person]))]),
            ],
            { Does: "decide" } => [new ProposeTranche(plan, part.Id, tranche, room)],
            { Does: "request" } => [new RequestExercise(plan, part.Id, tranche, step.Person, (long)step.Figure, on)],
            { Does: "release" } => [new RecordRelease(plan, part.Id, tranche, on)],
            { Does: "repurchase" } =>
            [
                new ProposeRepurchase(plan, on, Resolution: room),
                Repurchase(RepurchaseStep.CreditorsTold),
                Repurchase(RepurchaseStep.Announced),
            ],
            { Does: "repay" } => [Repurchase(RepurchaseStep.Paid)],
            { Does: "cancel" } => [Repurchase(RepurchaseStep.Cancelled)],
            _ => [new TerminatePlan(plan, room)],
        };
    }
}
