namespace EquityWorkflows.Domain;

public sealed partial record Company
{
    public ImmutableSortedDictionary<DateOnly, long> ShareCapital { get; init; } = ImmutableSortedDictionary<DateOnly, long>.Empty;

    /// <summary>The figure last recorded on or before the day.</summary>
    public long? ShareCapitalOn(DateOnly day) => ShareCapital.Where(c => c.Key <= day).Select(c => (long?)c.Value).LastOrDefault();
}

[Named("登记总股本", "Record the share capital"), AlsoBy(Role.Finance)]
public sealed record RecordShareCapital(DateOnly On, long Shares) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Refuse.If(Shares <= 0, CompanyRefusals.InvalidShareCapital);
        return company.ShareCapital.GetValueOrDefault(On) == Shares ? [] : [new ShareCapitalRecorded(context.NotFuture(On), Shares)];
    }
}

[Named("总股本已登记", "Share capital recorded")]
public sealed record ShareCapitalRecorded(DateOnly On, long Shares) : LedgerEvent, IDated
{
    internal override Phase? When => Phase.Step;

    internal override Company Apply(Company company, Entry entry) => company with { ShareCapital = company.ShareCapital.SetItem(On, Shares) };
}
