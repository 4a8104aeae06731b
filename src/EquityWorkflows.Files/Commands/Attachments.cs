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
    ];

    private readonly Dictionary<string, PlanTerms> plans = company.Plans.ToDictionary(p => p.Key, p => p.Value.Terms);
    private readonly Dictionary<string, RosterLine> listed = [];

    /// <summary>Whether a spreadsheet can stand for this field.</summary>
    public static bool Imports(Field field) => field.Kind == FieldKind.List && Importable.Contains(field.Item().Type);

    internal byte[] Open(string name) => open(name) ?? throw new RefusedException("file-missing", $"找不到文件“{name}”。", $"The file \"{name}\" is not here.");

    internal void Learn(Command command)
    {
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

    internal object Import(Type item, string name, string? plan, int? year)
    {
        var file = Open(name);
        var known =
            plan is not null && company.Plans.TryGetValue(plan, out var live) ? live.People().Select(company.Person)
            : plan is null ? company.People.Values.Where(person => person.Id != person.Name || company.Identity(person.Id) == person.Id)
            : [];
        var people = listed.Values.UnionBy(known, p => p.Id);
        RatingTerms Terms() => plans.GetValueOrDefault(plan ?? "")?.Ratings ?? company.Plan(plan ?? "").Terms.Ratings;
        return item == typeof(RosterLine) ? Files.Imports.Roster(file)
            : item == typeof(Rating) ? Files.Imports.Ratings(file, people, Terms(), year)
            : item == typeof(UnitResult) ? Files.Imports.UnitResults(file, people.Select(p => p.Unit).OfType<string>().Distinct(), Terms(), year)
            : item == typeof(Payment) ? Files.Imports.Payments(file, people)
            : item == typeof(Departure) ? Files.Imports.Leavers(file, people)
            : item == typeof(ResultFigure) ? Files.Imports.Results(file, plans.Values, company.Name)
            : item == typeof(Report) ? Files.Imports.Reports(file)
            : Files.Imports.ClosingPrices(file, company.Calendar);
    }
}
