using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace EquityWorkflows.Files;

/// <summary>Reads xlsx and xls. A formula gives the result that was saved with it.</summary>
internal static class ExcelSheets
{
    // Formatting whole rows or columns makes blank cells, which cost little each but are not free.
    private const long VisitedCells = 50L * FileLimits.Cells;

    public static IReadOnlyList<Sheet> Read(byte[] file)
    {
        TextEncodings.Register();
        try
        {
            var zipped = file[0] == 'P';
            if (!zipped && file.AsSpan().IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0)
            {
                throw Locked();
            }

            var (date1904, revealed) = zipped ? ExcelPackage.Inspect(file) : (XlsDateSystem(file), ExcelErrors.RevealInXls(file));
            using var reader = ExcelReaderFactory.CreateReader(
                new MemoryStream(revealed ?? file),
                new() { FallbackEncoding = Encoding.GetEncoding("GB18030") }
            );
            return ReadSheets(reader, date1904, flagsAreErrors: !zipped && revealed is not null);
        }
        catch (InvalidPasswordException)
        {
            throw Locked();
        }
        catch (Exception e) when (e is not RefusedException)
        {
            // The reader has no one exception for damage: a cut or altered file surfaces as any of a dozen.
            throw SheetFile.Unreadable();
        }
    }

    private static List<Sheet> ReadSheets(IExcelDataReader reader, string? date1904, bool flagsAreErrors)
    {
        List<Sheet> sheets = [];
        var builder = new SheetBuilder();
        var cells = new SheetCell[FileLimits.Columns];
        var visited = 0L;
        do
        {
            for (var row = 1; reader.Read(); row++)
            {
                visited += Math.Max(reader.FieldCount, 32);
                if (visited > VisitedCells)
                {
                    throw FileLimits.TooManyCells();
                }

                var used = 0;
                for (var i = 0; i < Math.Min(reader.FieldCount, cells.Length); i++)
                {
                    // The reader shifts dates for date1904="1", but not for the "true" that LibreOffice writes.
                    cells[i] = ExcelCells.Read(reader, i, date1904 == "true" ? SheetDates.DaysTo1904 : 0, flagsAreErrors);
                    used = cells[i].Text.Length > 0 ? i + 1 : used;
                }

                builder.Add(row, cells.AsSpan(0, used));
            }

            foreach (var merged in reader.MergeCells ?? [])
            {
                builder.MergeDown(merged.FromRow + 1, merged.ToRow + 1, merged.FromColumn);
            }

            sheets.Add(
                builder.Finish(CellText.Clip(CellText.Tidy(reader.Name ?? ""))) with
                {
                    Hidden = reader.VisibleState is "hidden" or "veryhidden",
                    From1904 = date1904 is "1" or "true",
                }
            );
        } while (reader.NextResult());
        return sheets;
    }

    // The reader keeps the date system to itself. It is record 0x0022, two bytes long, near the start of the workbook.
    private static string? XlsDateSystem(ReadOnlySpan<byte> file)
    {
        var workbook = file[Math.Max(0, file.IndexOf<byte>([0x09, 0x08, 0x10, 0, 0, 6, 5, 0]))..];
        return workbook.IndexOf<byte>([0x22, 0, 2, 0]) is >= 0 and var at && workbook[(at + 4)..] is [1, 0, ..] ? "1" : null;
    }

    private static RefusedException Locked() =>
        new("file-password", "工作簿设有打开密码。请另存一份不带密码的副本。", "The workbook needs a password to open. Save a copy without one.");
}
