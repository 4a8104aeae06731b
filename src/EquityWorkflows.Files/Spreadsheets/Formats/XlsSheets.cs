using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace EquityWorkflows.Files;

/// <summary>Reads xls. A formula gives the result that was saved with it.</summary>
internal sealed class XlsSheets(IExcelDataReader reader, XlsMarks marks)
{
    // Formatting whole rows or columns makes blank cells, which cost little each but are not free.
    private const long VisitedCells = 50L * FileLimits.Cells;

    private readonly List<Sheet> sheets = [];
    private readonly SheetBuilder builder = new();
    private readonly Dictionary<string, CellFormat> formats = [];
    private long visited;

    public static List<Sheet> Read(byte[] file)
    {
        TextEncodings.Register();
        try
        {
            // An xlsx with a password comes wrapped in the container of an xls.
            using var reader =
                file.AsSpan().IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0
                    ? throw Locked()
                    : ExcelReaderFactory.CreateBinaryReader(new MemoryStream(file), new() { FallbackEncoding = Encoding.GetEncoding("GB18030") });
            var book = new XlsSheets(reader, new(file));
            do
            {
                book.ReadSheet();
            } while (reader.NextResult());
            return book.sheets;
        }
        catch (InvalidPasswordException)
        {
            throw Locked();
        }
    }

    private static RefusedException Locked() =>
        new("file-password", "工作簿设有打开密码。请另存一份不带密码的副本。", "The workbook needs a password to open. Save a copy without one.");

    private void ReadSheet()
    {
        var columns = Enumerable.Range(0, Math.Min(reader.FieldCount, FileLimits.Columns)).ToList();
        for (var row = 0; reader.Read(); row++)
        {
            visited += visited < VisitedCells ? Math.Max(columns.Count, 32) : throw FileLimits.TooManyCells();
            var cells = columns.Select(column => Cell(row, column)).ToArray();
            builder.Add(row + 1, cells.AsSpan(0, Array.FindLastIndex(cells, c => c.Text.Length > 0) + 1), hidden: reader.RowHeight == 0);
        }

        foreach (var merged in reader.MergeCells ?? [])
        {
            builder.MergeDown(merged.FromRow + 1, merged.ToRow + 1, merged.FromColumn);
        }

        sheets.Add(
            builder.Finish(CellText.Clip(CellText.Tidy(reader.Name ?? ""))) with
            {
                Hidden = reader.VisibleState is "hidden" or "veryhidden",
                From1904 = marks.From1904,
                HiddenColumns = [.. columns.Where(column => reader.GetColumnWidth(column) == 0)],
            }
        );
    }

    // The reader gives an error cell as an empty one, so a failed VLOOKUP would pass for a row left blank.
    private SheetCell Cell(int row, int column) =>
        (
            reader.GetValue(column) switch
            {
                _ when marks.Errors.Contains((sheets.Count, row, column)) => new("#ERROR!"),
                null => SheetCell.Blank,
                double number => Format(column).Show(number),
                int number => Format(column).Show(number),
                DateTime time => SheetDates.Cell(time),
                var other => SheetCell.Of(Convert.ToString(other, CultureInfo.InvariantCulture)),
            }
        ).StruckIf(marks.Struck.Contains((sheets.Count, row, column)));

    // The built-in currency formats take their sign from the computer that shows them.
    private CellFormat Format(int column) =>
        reader.GetNumberFormatIndex(column) is not ((>= 5 and <= 8) or (>= 41 and <= 44)) && reader.GetNumberFormatString(column) is { } code
            ? formats.GetValueOrDefault(code) ?? (formats[code] = new(code))
            : CellFormat.General;
}
