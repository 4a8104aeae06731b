namespace EquityWorkflows.Files;

/// <summary>The list that goes with a grant's agreements.</summary>
public static class AgreementIndex
{
    /// <param name="copies">Each holder, with the name of their file if there is one.</param>
    public static Workbook Of(Company company, Plan plan, Grant grant, IEnumerable<(Holding Holding, string? File)> copies)
    {
        Text title = new("授予协议清单", "Agreements");
        PrintColumn[] columns =
        [
            ReportParts.Id,
            ReportParts.Name,
            new("状态", "Standing"),
            new("确认日", "Accepted on", ColumnKind.Date),
            new("文件", "File"),
            new("所确认文本的 SHA-256", "SHA-256 of what was accepted", ColumnKind.Id),
        ];
        var rows = copies.Select(own =>
            PrintRow.Of(
                own.Holding.Person,
                company.Person(own.Holding.Person).Name,
                Standing(own.Holding, own.File is not null),
                own.Holding.AcceptedOn,
                own.File,
                own.Holding.AcceptedCopy
            )
        );
        return new(title, [new(title, title, columns, [.. rows]) { Subtitle = Text.Plain($"{company.Name} · {plan.Terms.Name} · ") + plan.NameOf(grant) }]);
    }

    public static Text Standing(Holding holding, bool hasCopy) =>
        holding switch
        {
            { AcceptedOn: null } => new("尚未确认", "Not yet accepted"),
            { AcceptedCopy: null } => new("已在工作台之外签署，文本由公司保管", "Signed outside the console; the company keeps the text"),
            _ => hasCopy ? new("已确认", "Accepted") : new("已确认；工作台不再提供该文本", "Accepted; the console no longer gives the text"),
        };
}
