using ClosedXML.Excel;

namespace EquityWorkflows.Files.Tests;

/// <summary>Small files for the import tests.</summary>
internal static class Sheets
{
    public static RosterLine[] People { get; } =
    [
        new("0001", "张三", 100, Unit: "母公司"),
        new("0002", "李四", 200, Unit: "子公司甲"),
        new("0003", "王五", 300, Unit: "子公司乙"),
        new("0004", "王五", 400, Unit: "子公司乙"),
    ];

    /// <summary>Pasted text, with ⏎ between rows and | between cells.</summary>
    public static byte[] Paste(string table) => Imports.Pasted(table.Replace('|', '\t').Replace("⏎", "\r\n", StringComparison.Ordinal));

    public static byte[] Sample(string name) => File.ReadAllBytes(Repository.File("tests", "EquityWorkflows.Files.Tests", "Samples", "Rosters", name));

    public static PlanTerms Plan(string name) => PlanFile.Read(File.ReadAllBytes(Repository.File("examples", name, "plan.yaml")));

    public static byte[] Xlsx(Action<XLWorkbook> fill, byte[] from = null)
    {
        using var book = from is null ? new XLWorkbook() : new XLWorkbook(new MemoryStream(from));
        fill(book);
        using var stream = new MemoryStream();
        book.SaveAs(stream);
        return stream.ToArray();
    }

    public static IXLWorksheet Add(this XLWorkbook book, string name, params object[][] rows)
    {
        var sheet = book.AddWorksheet(name);
        sheet.Cell(1, 1).InsertData(rows);
        return sheet;
    }

    public static string Codes(Action read) => string.Join(' ', Assert.Throws<RefusedException>(read).Problems.Select(p => p.Code));
}
