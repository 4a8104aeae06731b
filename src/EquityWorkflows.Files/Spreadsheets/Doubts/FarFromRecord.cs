namespace EquityWorkflows.Files;

/// <summary>Asks about a result that is so far from what is known that a unit is probably wrong.</summary>
internal static class FarFromRecord
{
    public static bool Is(decimal read, decimal known, decimal times) =>
        read != 0 && known != 0 && (Math.Abs(read) / times >= Math.Abs(known) || Math.Abs(known) / times >= Math.Abs(read));

    public static void Ask(SheetTable table, Text place, Text what) =>
        table.Ask(
            "far",
            new(
                "far-from-record",
                what + new Text("单位或文件是否有误？单位可以按列另行指定。", " Is the unit wrong, or the file? A column can be given another unit."),
                place
            ),
            [Answer.AsItStands]
        );
}
