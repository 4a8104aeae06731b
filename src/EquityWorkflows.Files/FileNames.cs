namespace EquityWorkflows.Files;

public static class FileNames
{
    /// <summary>A name that every operating system accepts.</summary>
    public static string Of(string title, string extension) =>
        string.Concat(CellText.Clip(title, 100).Select(c => char.IsControl(c) || "\\/:*?\"<>|".Contains(c) ? ' ' : c)).Trim(' ', '.') + "." + extension;
}
