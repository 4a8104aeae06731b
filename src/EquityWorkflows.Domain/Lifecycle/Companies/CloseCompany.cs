namespace EquityWorkflows.Domain;

/// <summary>Ends everyone's access and all reminders. The administrator can then erase the company, or reopen it.</summary>
/// <param name="Name">The company's, typed out.</param>
[Named("关闭公司并申请删除", "Close the company, to be deleted")]
public sealed record CloseCompany(string Name, string Reason) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Refuse.If(Name.Trim() != company.Name.Trim(), CompanyRefusals.NotItsName(company.Name));
        return [new CompanyClosed(Reason)];
    }
}

[Named("公司已关闭", "Company closed")]
public sealed record CompanyClosed(string Reason) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company with { ClosedOn = entry.On, WaitingChanges = company.WaitingChanges.Clear() };
}
