namespace EquityWorkflows.Files;

/// <summary>The largest input that is read. Each is well above real use.</summary>
public static class FileLimits
{
    public const int FileBytes = 25 * 1024 * 1024;

    public const long UnpackedBytes = 400L * 1024 * 1024;

    public const int Rows = 200_000;

    public const int PlanFileCharacters = 256 * 1024;

    /// <summary>The rows of a sheet: the table's, and room for its titles, totals and notes.</summary>
    internal const int SheetRows = Rows + 5_000;

    internal const int Columns = 256;

    internal const int Cells = 8_000_000;

    internal const int ValueCharacters = 500;

    internal const int Problems = 100;

    internal static RefusedException TooLarge() => new("file-too-large", $"文件超过 {FileBytes >> 20} MB。", $"The file is larger than {FileBytes >> 20} MB.");

    internal static RefusedException UnpacksTooLarge() =>
        new(
            "file-too-large",
            $"工作簿解压后超过 {UnpackedBytes >> 20} MB。请把表格复制到新的工作簿。",
            $"The workbook unpacks to more than {UnpackedBytes >> 20} MB. Copy the table to a new workbook."
        );

    internal static RefusedException TooManyRows() =>
        new("too-many-rows", $"表格超过 {Show.Count(Rows)} 行。", $"The table has more than {Show.Count(Rows)} rows.");

    internal static RefusedException TooManyCells() =>
        new(
            "too-many-cells",
            $"文件超过 {Show.Count(Cells)} 个单元格。请只把表格本身复制到新的工作簿。",
            $"The file has more than {Show.Count(Cells)} cells. Copy only the table to a new workbook."
        );
}
