namespace EquityWorkflows.Domain;

/// <summary>All that is known of one company. Topics with state of their own add it in their own folder.</summary>
public sealed partial record Company(string Id)
{
    public string Name { get; init; } = "";

    public Language Language { get; init; }

    public bool Exists => Name.Length > 0;

    public ImmutableSortedDictionary<string, Plan> Plans { get; init; } = Sorted.Of<Plan>();

    /// <summary>Everyone who was ever on a roster, as last described. The line's shares mean nothing here.</summary>
    public ImmutableDictionary<string, RosterLine> People { get; init; } = [];

    public Plan Plan(string id) => Plans.GetValueOrDefault(id) ?? throw Refuse.NotFound(RecordWords.Plan, id);

    public RosterLine Person(string id) => People.GetValueOrDefault(id) ?? throw Refuse.NotFound(RecordWords.Participant, id);

    /// <summary>A person as a message names them: 员工001 (0001).</summary>
    public Text Who(string id) => Text.Plain(People.TryGetValue(id, out var person) && person.Name != id ? $"{person.Name} ({id})" : id);

    internal Company With(Plan plan) => this with { Plans = Plans.SetItem(plan.Id, plan) };

    internal Company With(string plan, Func<Plan, Plan> change) => With(change(Plan(plan)));

    internal Company With(string plan, string grant, Func<Grant, Grant> change) => With(plan, p => p.With(change(p.Grant(grant))));
}

internal static class Sorted
{
    /// <summary>Ordinal order, so that figures and their fingerprints are the same on every machine.</summary>
    public static ImmutableSortedDictionary<string, T> Of<T>() => ImmutableSortedDictionary.Create<string, T>(StringComparer.Ordinal);
}
