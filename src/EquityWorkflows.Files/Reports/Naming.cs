namespace EquityWorkflows.Files;

/// <summary>
/// Whom a plan's tables name. Every board names directors and officers. STAR's notices also name 核心技术人员, large holders and their families,
/// and staff from abroad, which is taken from filings and not from its guide. Nationalities count only for a reader who may see them.
/// </summary>
internal sealed record Naming(Company Company, Plan Plan, DetailsBook Details)
{
    private bool IsStar => Plan.Terms.Board == Board.Star;

    /// <summary>Somebody may be pooled who should be named.</summary>
    public bool IsInDoubt(IEnumerable<string> people) => IsStar && (!Details.InFull || people.Any(person => NationalityOf(person) is null));

    public bool Names(RosterLine person) =>
        person.IsOfficer()
        || (
            IsStar
            && (
                Titles.NamesCoreStaff(person.Position)
                || person.Ineligible == Ineligibility.MajorHolder
                || (Details.InFull && Details.Of(person.Id).IsFromAbroad)
            )
        );

    /// <summary>Null where the table has no such column, or it is not known.</summary>
    public string? NationalityOf(string person) => IsStar && Details.InFull ? Details.Of(person).KnownNationality : null;
}
