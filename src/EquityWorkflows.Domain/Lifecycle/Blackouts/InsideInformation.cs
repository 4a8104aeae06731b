namespace EquityWorkflows.Domain;

/// <summary>A material event is inside information until it is disclosed.</summary>
internal static class InsideInformation
{
    private static readonly Memo<Company, DateOnly, Company> Public = new(Without);

    public static Company WithoutInsideInformation(this Company company, DateOnly today) => Public.Get(company, today);

    private static Company Without(Company company, DateOnly today)
    {
        var secret = company.MaterialEvents.Values.Where(e => e.IsSecretOn(today)).Select(e => e.Id).ToList();
        return secret.Count == 0 ? company : company with { MaterialEvents = company.MaterialEvents.RemoveRange(secret) };
    }
}
