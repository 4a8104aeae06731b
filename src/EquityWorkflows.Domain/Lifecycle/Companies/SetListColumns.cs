namespace EquityWorkflows.Domain;

/// <param name="Columns">In their order. With none, the list has its usual columns again.</param>
[Named("选择报送清单的列", "Choose a list's columns"), AlsoBy(Role.Finance, Role.Hr)]
public sealed record SetListColumns(ListKind List, IReadOnlyList<ListColumn>? Columns = null) : Command
{
    private const int MostColumns = 60;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var columns = Columns ?? [];
        Refuse.If(columns.Count > MostColumns, CompanyRefusals.TooManyColumns(MostColumns));
        Refuse.IfAny(columns.Select((column, i) => Fault(column)?.At(CompanyRefusals.Column(i + 1))));
        return columns.SequenceEqual(company.ListColumns.GetValueOrDefault(List) ?? []) ? [] : [new ListColumnsSet(List, columns)];
    }

    private Problem? Fault(ListColumn column) =>
        column switch
        {
            _ when !List.Fields().Contains(column.Field) => CompanyRefusals.NotInTheList(column.Field, List),
            { Field: ListField.Fixed, Heading: null } => CompanyRefusals.HeadingNeeded,
            { Field: not ListField.Fixed, Value: not null } => CompanyRefusals.NotFixed,
            _ => null,
        };
}

[Named("报送清单的列已选定", "A list's columns chosen")]
public sealed record ListColumnsSet(ListKind List, IReadOnlyList<ListColumn> Columns) : LedgerEvent
{
    internal override Company Apply(Company company, Entry entry) =>
        company with
        {
            ListColumns = Columns.Count == 0 ? company.ListColumns.Remove(List) : company.ListColumns.SetItem(List, Columns),
        };
}
