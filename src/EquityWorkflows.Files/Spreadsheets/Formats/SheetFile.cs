namespace EquityWorkflows.Files;

/// <summary>Opens a file by what it holds, whatever it is called.</summary>
internal static class SheetFile
{
    /// <param name="recognised">How much a sheet looks like the wanted table. It decides what separates the cells of a text.</param>
    public static IReadOnlyList<Sheet> Read(byte[] file, Func<Sheet, int> recognised)
    {
        switch (file)
        {
            case { Length: > FileLimits.FileBytes }:
                throw FileLimits.TooLarge();
            case [0x50, 0x4B, 3, 4, ..]:
                return Workbook(() => XlsxBook.Read(file));
            case [0xD0, 0xCF, 0x11, 0xE0, ..]:
                return Workbook(() => XlsSheets.Read(file));
            case [0x25, 0x50, 0x44, 0x46, ..]:
                throw Unreadable();
        }

        var text = TextEncodings.Decode(file);
        return string.IsNullOrWhiteSpace(text) ? throw Empty()
            : MarkupSheets.Holds(text) ? MarkupSheets.Read(text)
            : [DelimitedText.Read(text, recognised)];
    }

    public static RefusedException Empty() => new("file-empty", "文件是空的。", "The file is empty.");

    public static RefusedException Unreadable() =>
        new(
            "file-unreadable",
            "文件已损坏、被加密软件加密，或不是 xlsx、xls、CSV 文件。请用 Excel 打开后另存为 xlsx，或直接粘贴表格。",
            "The file is damaged, encrypted, or not xlsx, xls or CSV. Open it in Excel and save it as xlsx, or paste the table."
        );

    private static List<Sheet> Workbook(Func<List<Sheet>> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not RefusedException)
        {
            // There is no one exception for damage: a cut or altered file surfaces as any of a dozen.
            throw Unreadable();
        }
    }
}
