namespace EquityWorkflows.Files;

/// <summary>The files that commands name, and what is needed to read them: the company's people and plans, and those of earlier steps.</summary>
/// <param name="open">The bytes of a file by its name; null if there is none.</param>
public sealed class Attachments(Company company, Func<string, byte[]?> open)
{
    private static readonly Type[] Importable =
    [
        typeof(RosterLine),
        typeof(Rating),
        typeof(UnitResult),
        typeof(Payment),
        typeof(Departure),
        typeof(ResultFigure),
        typeof(Report),
        typeof(ClosingPrice),
        typeof(BrokerExercise),
        typeof(PersonalDetails),
    ];

    private readonly Dictionary<string, PlanTerms> plans = company.Plans.ToDictionary(p => p.Key, p => p.Value.Terms);
    private readonly Dictionary<string, RosterLine> listed = [];

    /// <summary>The reading of a file by its name, where a person can be asked about it.</summary>
    public Func<string, SheetReading?> Readings { get; init; } = _ => null;

    /// <summary>The company's ledger, on which a history's earlier steps are tried out.</summary>
    public CompanyRecord? Record { get; init; }

    private Rehearsal Rehearsal => field ??= new(Record);

    /// <summary>Whether a spreadsheet can stand for this field.</summary>
    public static bool Imports(Field field) => field.Kind == FieldKind.List && Importable.Contains(field.Item().Type);

    internal byte[] Open(string name) => open(name) ?? throw new RefusedException("file-missing", $"找不到文件“{name}”。", $"The file \"{name}\" is not here.");

    internal bool IsMilestone(string? metric) => GateParts.Milestones(plans.Values).Contains(metric ?? "");

    internal void Learn(HistoryStep step)
    {
        Rehearsal.Add(step);
        var command = step.Do;
        if (
            command switch
            {
                CreatePlan c => (c.Plan, c.PlanFile),
                AmendPlan a => (a.Plan, a.PlanFile),
                _ => default,
            } is
            ({ } plan, { } file)
        )
        {
            plans[plan] = PlanFile.Read(file);
        }

        var roster = command as SetRoster;
        foreach (var person in roster?.People ?? [])
        {
            var id = roster!.Same?.FirstOrDefault(same => same.Listed == person.Id)?.Known ?? company.Identity(person.Id);
            listed[id] = person with { Id = id };
        }
    }

    /// <param name="choices">Those written beside the file's name.</param>
    /// <param name="about">The command's other fields, which say what the file is for.</param>
    internal object Import(Type item, string name, IEnumerable<KeyValuePair<string, string>> choices, IReadOnlyDictionary<string, object?> about)
    {
        var file = Open(name);
        var (plan, part, year) = (
            about.GetValueOrDefault("plan") as string,
            (about.GetValueOrDefault("part") ?? about.GetValueOrDefault("grant")) as string,
            about.GetValueOrDefault("year") as int?
        );
        var reading = Readings(name) ?? new(choices) { Spell = (key, value) => $"{{file: {name}, {key}: {(value.Contains(':') ? $"\"{value}\"" : value)}}}" };
        reading.Subject = $"{plan} {part}{year}".Trim();
        var live = company.Plans.GetValueOrDefault(plan ?? "");
        var known = plan is null
            ? company.People.Values.Where(person => person.Id != person.Name || company.Identity(person.Id) == person.Id)
            : live?.People().Select(company.Person) ?? [];
        var people = listed.Values.UnionBy(known, p => p.Id);
        var partOfPlan = PartOfPlan.Of(plans.GetValueOrDefault(plan ?? ""), part);
        RatingTerms Terms() => plans.GetValueOrDefault(plan ?? "")?.Ratings ?? company.Plan(plan ?? "").Terms.Ratings;
        return item.Name switch
        {
            nameof(RosterLine) => RosterImport.Read(file, reading, partOfPlan, listed.Values.Concat(company.People.Values)),
            nameof(Rating) => RatingImport.People(file, people, Terms(), year, reading),
            nameof(UnitResult) => RatingImport.Units(file, people.Select(p => p.Unit).OfType<string>().Distinct(), Terms(), year, reading),
            nameof(Payment) => Payments(file, reading, plan, part, people),
            nameof(Departure) => LeaverImport.Read(file, people, reading),
            nameof(ResultFigure) => ResultImport.Read(file, new(plans.Values, company.Name), reading, company.Results),
            nameof(BrokerExercise) => ExerciseImport.Read(file, people, reading),
            nameof(PersonalDetails) => DetailsImport.Read(file, people, reading),
            nameof(Report) => ReportImport.Read(file, reading),
            _ => PriceImport.Read(file, company.Calendar, reading, company.Closes),
        };
    }

    private IReadOnlyList<Payment> Payments(byte[] file, SheetReading reading, string? planId, string? grantId, IEnumerable<RosterLine> people)
    {
        var then = Rehearsal.Company() ?? company;
        return then.Plans.GetValueOrDefault(planId ?? "") is { } plan && plan.Grants.Find(g => g.Id == grantId) is { } grant
            ? PaymentImport.Read(file, grant.Holdings.Select(holding => then.Person(holding.Person)), null, reading, PaymentFacts.Of(then, plan, grant))
            : PaymentImport.Read(file, people, null, reading, PaymentFacts.None);
    }
}
