using System.Buffers.Binary;
using OpenMcdf;

namespace EquityWorkflows.Files;

/// <summary>What ExcelDataReader does not tell of an xls file: its date system, and which cells are struck out or hold an error. Record numbers are from [MS-XLS].</summary>
internal sealed class XlsMarks
{
    private const int Formula = 0x06,
        Date1904 = 0x22,
        Encrypted = 0x2F,
        Font = 0x31,
        SheetEntry = 0x85,
        Numbers = 0xBD,
        Style = 0xE0,
        SharedText = 0xFD,
        Number = 0x203,
        Label = 0x204,
        FlagOrError = 0x205,
        ShortNumber = 0x27E;

    private readonly List<bool> struckFonts = [];
    private readonly List<bool> struckStyles = [];
    private readonly Dictionary<int, int> sheetStarts = [];
    private int sheet;

    public XlsMarks(byte[] file)
    {
        using var root = RootStorage.Open(new MemoryStream(file));
        using var stream = root.OpenStream(root.EnumerateEntries().First(e => e.Name.ToUpperInvariant() is "WORKBOOK" or "BOOK").Name);
        var records = new byte[Math.Min(stream.Length, file.Length)];
        stream.ReadAtLeast(records, records.Length, throwOnEndOfStream: false);
        for (var at = 0; at + 4 <= records.Length && Word(records, at) != Encrypted; at += 4 + Word(records, at + 2))
        {
            sheet = sheetStarts.GetValueOrDefault(at, sheet);
            Take(Word(records, at), records.AsSpan(at + 4, Math.Min(Word(records, at + 2), records.Length - at - 4)));
        }
    }

    public bool From1904 { get; private set; }

    /// <summary>Sheets, rows and columns count from 0.</summary>
    public HashSet<(int Sheet, int Row, int Column)> Struck { get; } = [];

    public HashSet<(int Sheet, int Row, int Column)> Errors { get; } = [];

    private static int Word(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[at..]);

    private void Take(int type, ReadOnlySpan<byte> data)
    {
        switch (type)
        {
            case Date1904:
                From1904 = Word(data, 0) == 1;
                break;
            case SheetEntry when data[5] == 0:
                sheetStarts[BinaryPrimitives.ReadInt32LittleEndian(data)] = sheetStarts.Count;
                break;
            case Font:
                // There is no font number 4.
                struckFonts.AddRange(Enumerable.Repeat((Word(data, 2) & 8) != 0, struckFonts.Count == 4 ? 2 : 1));
                break;
            case Style:
                struckStyles.Add(struckFonts.ElementAtOrDefault(Word(data, 0)));
                break;
            case Numbers:
                for (var i = 0; i < (data.Length - 6) / 6; i++)
                {
                    Mark(Word(data, 0), Word(data, 2) + i, Word(data, 4 + (6 * i)), isError: false);
                }

                break;
            case Formula or SharedText or Number or Label or FlagOrError or ShortNumber:
                var isError = type == FlagOrError ? data[7] == 1 : type == Formula && data[6] == 2 && Word(data, 12) == 0xFFFF;
                Mark(Word(data, 0), Word(data, 2), Word(data, 4), isError);
                break;
        }
    }

    private void Mark(int row, int column, int style, bool isError)
    {
        if (struckStyles.ElementAtOrDefault(style))
        {
            Struck.Add((sheet, row, column));
        }

        if (isError)
        {
            Errors.Add((sheet, row, column));
        }
    }
}
