namespace EquityWorkflows.Domain.Tests;

/// <summary>
/// Plays a history from <c>Meetings</c>, each step on its day. A file that the folder lacks comes from <c>base</c>: three people with 10,000
/// shares each at 10.00, in tranches of 30%, 30% and 40% from 2022-06-06, with a unit value of 12.
/// </summary>
internal sealed class Meeting
{
    private readonly string[] folders;
    private readonly Queue<HistoryStep> steps;

    public Meeting(string name, string example = null)
    {
        var root = Repository.File("tests", "EquityWorkflows.Domain.Tests", "Cases", "Meetings");
        folders = [Path.Combine(root, name), example is null ? Path.Combine(root, "base") : Repository.File("examples", example)];
        steps = new(Read("history.yaml"));
        Story = new(steps.Peek().On.Iso());
    }

    public Scenario Story { get; }

    public Company Company => Story.Company;

    public Plan Plan => Company.Plans.Values.First();

    public Grant First => Plan.Grants[0];

    /// <summary>The code of each step that was refused.</summary>
    public List<string> Refused { get; } = [];

    public static Meeting Played(string name, params string[] refused)
    {
        var meeting = new Meeting(name).Through(int.MaxValue);
        Assert.Equal(refused, meeting.Refused);
        return meeting;
    }

    public IReadOnlyList<HistoryStep> Read(string file) => HistoryFile.Read(PlanFile.Decode(Open(file)), new Attachments(new("history"), Open)).Steps;

    /// <summary>The entries that release 1.0.0 wrote for this history.</summary>
    public CompanyRecord AsFirstReleased() =>
        CompanyRecord.Empty("acme").Append(Json.Read<List<Entry>>(System.Text.Encoding.UTF8.GetString(Open("ledger-1.0.0.json"))));

    public Meeting Until<T>()
        where T : Command => Through(steps.TakeWhile(step => step.Do is not T).Count());

    public Meeting Through(int count)
    {
        for (; count > 0 && steps.TryDequeue(out var step); count--)
        {
            try
            {
                Story.On(step.On).Approve(step.Do);
            }
            catch (RefusedException refusal)
            {
                Refused.Add(refusal.Problems[0].Code);
            }
        }

        return this;
    }

    public Meeting Decide(DifferenceDecision decision)
    {
        Story.Do(new DecideDifference(Assert.Single(Differences.Of(Company)).Approval.Id, decision, "经核实"));
        Assert.Empty(Differences.Of(Company));
        return this;
    }

    public Position Of(string person, string day = null) => First.Holdings.Of(person).Position(day is null ? null : Day(day));

    public decimal Expense(string person, int? year = null) =>
        ExpenseBook
            .Sum(ExpenseBook.Lines(Company), line => line.Person, ExpensePeriod.Year)
            .Where(own => own.Key == person)
            .SelectMany(own => own.Periods)
            .Where(period => (year ?? period.Key.Year) == period.Key.Year)
            .Sum(period => period.Value);

    public Obligation Item(string key) => Agenda.Of(Company, Story.Today).Single(o => o.Key.EndsWith(key, StringComparison.Ordinal));

    public PrintTable Table(string workbook, string to = null) =>
        Workbooks.Find(workbook).Build(new(Story.Record, Access.Of(Company, Operator), Story.Today, Plan.Id, To: to is null ? null : Day(to))).Tables[0];

    private byte[] Open(string name) => folders.Select(folder => Path.Combine(folder, name)).Where(File.Exists).Select(File.ReadAllBytes).FirstOrDefault();
}
