namespace EquityWorkflows.Domain;

/// <summary>Written by the application before an operator downloads the whole record.</summary>
[Named("全部记录已导出", "Whole record exported")]
public sealed record RecordExported : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company;
}
