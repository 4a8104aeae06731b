namespace EquityWorkflows.Domain.Tests;

/// <summary>
/// A company that lives through one plan by its agenda. A diligent one does each piece of work within a few working days. A forgetful one lets a
/// third of it lie for months or for good, though less before its first grant, and more of its reserve. Mail goes out only when a timer or a command would have woken the reminders.
/// </summary>
internal sealed class Office
{
    public const string Finance = "finance@example.com",
        Hr = "hr@example.com",
        Chief = "chief@example.com";

    public const int Years = 5;

    private readonly Random random;
    private readonly bool forgets;
    private readonly bool isBoAbsent;
    private readonly Dictionary<string, DateOnly> intentions = [];

    public Office(int seed, bool forgets)
    {
        (random, this.forgets) = (new Random(seed), forgets);
        (Instrument, Bar, Regime) = ((Instrument)(seed % 3), (ReleaseBar)random.Next(3), random.Next(2) == 0 ? 2022 : 2024);
        isBoAbsent = forgets && seed % 2 == 1;
        Began = Day("2021-01-04").AddDays(random.Next(320));
        Story = new Scenario(Began.Iso()).Approve(new SetMember(Finance, "陈会计", [Role.Finance])).Approve(new SetMember(Hr, "赵人事", [Role.Hr]));
        Story.Approve(new SetMember(Chief, "周总", [Role.Auditor], Escalation: true)).Approve(new CreatePlan(P, PlanFileText()));
        Story.Approve(new SetRoster(P, First, [Three[0], Three[1], Three[2] with { Email = null }])).Approve(new RecordDraft(P, Began, Began.AddDays(25)));
    }

    public Scenario Story { get; }

    public Instrument Instrument { get; }

    public ReleaseBar Bar { get; }

    public int Regime { get; }

    public DateOnly Began { get; }

    public List<(DateOnly On, Notice Letter)> Mail { get; } = [];

    /// <param name="look">Sees each day's agenda.</param>
    public Office Live(Action<DateOnly, IReadOnlyList<Obligation>> look = null)
    {
        var wake = Began;
        for (var day = Began; day < Began.AddYears(Years); day = day.AddDays(1))
        {
            Story.On(day, digests: day >= wake);
            var version = Story.Record.Version;
            if (Story.Company.Calendar.IsTradingDay(day))
            {
                Happen(day);
                Agenda.Of(Story.Company, day).Where(work => work.IsOpen(day) && work.AtStake is null && IsIntended(work, day)).ToList().ForEach(Attempt);
                look?.Invoke(day, Agenda.Of(Story.Company, day));
            }

            if (day >= wake || Story.Record.Version > version || Story.Record.Entries[^1].On == day)
            {
                wake = Digests.NextDay(Story.On(day).Company, day) ?? DateOnly.MaxValue;
            }

            Mail.AddRange(Story.Mail.Select(letter => (day, letter)));
            Story.Mail.Clear();
        }

        return this;
    }

    private string PlanFileText() =>
        PlanText(Instrument, rules: $", blackout-bars-release: {Bar.Code()}")
            .Replace("blackouts: 2022", $"blackouts: {Regime}")
            .Replace("year: 2022", "year: 2021")
            .Replace("year: 2023", "year: 2022")
            .Replace("year: 2024", "year: 2023")
            .Replace("growth-on: 2021", "growth-on: 2020");

    /// <summary>A dividend each year, and now and then a material event.</summary>
    private void Happen(DateOnly day)
    {
        if (day.Month == 6 && day.Day > 10 && !Story.Company.Actions.Keys.Any(exDate => exDate.Year == day.Year))
        {
            Story.Do(new RecordCorporateAction(day, 0.1m));
        }

        if (random.Next(500) == 0)
        {
            Story.Do(new RecordMaterialEvent(day));
        }
    }

    private bool IsIntended(Obligation work, DateOnly day)
    {
        if (!intentions.TryGetValue(work.Key, out var intended))
        {
            var oneIn = Story.Plan.UnfinishedParts().Any() ? 12 : 3;
            var isForgotten = forgets && random.Next(work.Key.EndsWith(":reserve", StringComparison.Ordinal) ? 2 : oneIn) == 0;
            var delay = isForgotten ? random.Next(20, 600) : random.Next(work.Secret ? 15 : 3);
            intentions[work.Key] = intended = Story.Company.Calendar.AddTradingDays(day, forgets || !(work.ActBy < day.AddDays(5)) ? delay : 0);
        }

        return day >= intended;
    }

    /// <summary>What cannot be done yet, as in a blackout, is tried again the next day.</summary>
    private void Attempt(Obligation work)
    {
        try
        {
            foreach (var command in Chores.For(work, Story, random, isBoAbsent))
            {
                Story.Approve(command);
            }
        }
        catch (RefusedException)
        {
            intentions[work.Key] = Story.Today.AddDays(1);
        }
    }
}
