using System.Globalization;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Functions;

/// <summary>One operator's work on one plan in the editor.</summary>
/// <param name="Amends">Null for a new plan.</param>
/// <param name="Start">Until it is first saved: the part of the address that says what it starts from.</param>
public sealed partial record Editing(Visit Visit, KeptDraft Kept, PlanDraft Draft, Plan? Amends, string? Start)
{
    public const string Review = "review";

    private const string OfAPlan = "of-";

    /// <summary>They have been to the review, so what is missing is shown on every page.</summary>
    public bool Checks { get; init; }

    /// <summary>The plan was changed, by them or a colleague, after this work began.</summary>
    public bool IsStale => Amends is not null && Kept.BasedOn != Json.Fingerprint(Amends.File);

    public static string PathToStart(Visit visit, string start) =>
        Urls.With($"{Paths.Company(visit)}/editor/new-{Guid.NewGuid().ToString("N")[..12]}", ("from", start));

    /// <summary>Null for a plan that this person cannot amend.</summary>
    public static string? PathToAmend(Visit visit, Plan plan) =>
        visit.Access.Has(Role.Operator) && plan.Status is PlanStatus.Draft or PlanStatus.Live ? $"{Paths.Company(visit)}/editor/{OfAPlan}{plan.Id}" : null;

    public static string FreeId(Visit visit) =>
        Enumerable
            .Range(1, visit.Company.Plans.Count + 1)
            .Select(n => $"plan-{visit.Today.Year}{(n == 1 ? "" : $"-{n}")}")
            .First(id => !visit.Company.Plans.ContainsKey(id));

    public string PathOf(string chapter) => Urls.With($"{Paths.Company(Visit)}/editor/{Kept.Id}/{chapter}", ("from", Start), ("check", Checks ? "1" : null));

    internal static bool IsAnId(string id) => Id().IsMatch(id);

    /// <summary>Null where nothing is kept under the id, and the address does not say what to start from.</summary>
    internal static Editing? Open(Visit visit, string id, KeptDraft? kept, string? start)
    {
        var amends = id.StartsWith(OfAPlan, StringComparison.Ordinal) ? visit.Company.Plan(id[OfAPlan.Length..]) : null;
        if (kept is not null)
        {
            return new(visit, kept, PlanDraft.Of(kept.Answers), amends, null);
        }

        var (draft, copied) = amends is null ? Begin(visit, start) : (PlanDraft.From(amends.File), null);
        return draft is null ? null : new(visit, new(id, [], visit.Today, amends is null ? null : Json.Fingerprint(amends.File), copied), draft, amends, start);
    }

    /// <summary>Its file, or null while it has problems. An amendment that changes nothing is the plan's own file, comments and all.</summary>
    internal (string? File, IReadOnlyList<Problem> Problems) Write() =>
        Draft.Write() is var written && Amends is { } plan && written.File is not null && written.File == PlanDraft.From(plan.File).Write().File
            ? (plan.File, [])
            : written;

    private static (PlanDraft? Draft, string? CopiedFrom) Begin(Visit visit, string? start) =>
        start?.Split(':', 2) switch
        {
            ["plan", var id] when visit.Company.Plan(id) is var plan => (PlanDraft.Like(plan.File, keepsClauses: true), plan.Terms.Name),
            ["example", var name] when ExamplePlans.All.TryGetValue(name, out var example) => (
                PlanDraft.Like(example.File, keepsClauses: false),
                example.Terms.Name
            ),
            [var code] when Enum.GetValues<Instrument>().Any(instrument => instrument.Code() == code) => (Blank(visit, code), null),
            _ => (null, null),
        };

    /// <summary>What the record knows of the company, and the law's rule that a blackout bars everyone. Each is an answer in plain sight.</summary>
    private static PlanDraft Blank(Visit visit, string instrument)
    {
        var known = new Dictionary<string, string?>
        {
            ["board"] = visit.Company.Plans.Values.LastOrDefault()?.Terms.Board.Code(),
            ["share-capital"] = visit.Company.ShareCapitalOn(visit.Today)?.ToString(CultureInfo.InvariantCulture),
            ["grants.1.instrument"] = instrument,
            ["instruments.type2.blackout-bars-release"] = ReleaseBar.Everyone.Code(),
            ["instruments.option.blackout-bars-release"] = ReleaseBar.Everyone.Code(),
        };
        return PlanDraft.Of(known.Select(answer => KeyValuePair.Create(answer.Key, answer.Value ?? "")));
    }

    [GeneratedRegex(@"^(?:new|of)-[a-z0-9-]{1,32}\z")]
    private static partial Regex Id();
}
