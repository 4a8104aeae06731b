namespace EquityWorkflows.Domain;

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
    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry) => company with { ShareCapital = company.ShareCapital.SetItem(On, Shares) };
}
