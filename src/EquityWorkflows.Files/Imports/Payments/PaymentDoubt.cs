namespace EquityWorkflows.Files;

/// <summary>The doubt that some rows' money is on record already, or is for another grant.</summary>
internal static class PaymentDoubt
{
    public static Text UnderAnotherGrant { get; } = new("在另一次授予下", " under another grant");

    public static void Ask(SheetTable table, List<TableRow> rows, string key, TableColumn column, Text message)
    {
        var first = rows.MinBy(row => row.Number)!;
        table.AskAbout(rows, $"{first.Scope}{key}-{first.Number}", new("payment-in-doubt", message, first.Place(first.Header[column])));
    }
}
