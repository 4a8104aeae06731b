namespace EquityWorkflows.Domain;

/// <summary>Opens the company's ledger, with whoever gives the command as its first operator.</summary>
[Named("新建公司", "Set up a company")]
public sealed record CreateCompany(string Name, string OperatorName, Language Language = Language.Zh, Safeguards? Safeguards = null) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Identifiers.RequireSlug(company.Id);
        Refuse.If(company.Exists, CompanyRefusals.CompanyExists(company.Id));
        LedgerEvent[] safeguards = Safeguards is null ? [] : [new SafeguardsSet(Safeguards)];
        return [new CompanyCreated(Name, Language), new MemberSet(new(context.Actor, OperatorName, [Role.Operator], Language)), .. safeguards];
    }
}

[Named("公司已建立", "Company set up")]
public sealed record CompanyCreated(string Name, Language Language) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company with { Name = Name, Language = Language };
}
