using System.Globalization;

namespace EquityWorkflows.Files;

/// <summary><c>Price</c> is yuan per share. <c>Count</c> and <c>Number</c> have no unit.</summary>
public enum ColumnKind
{
    Text,
    Id,
    Shares,
    WanShares,
    Yuan,
    WanYuan,
    Price,
    Percent,
    Date,
    Count,
    Number,
}

/// <param name="Decimals">Where the kind's usual number of decimals will not do.</param>
public sealed record PrintColumn(Text Name, ColumnKind Kind = ColumnKind.Text, int? Decimals = null)
{
    public PrintColumn(string zh, string en, ColumnKind kind = ColumnKind.Text, int? decimals = null)
        : this(new Text(zh, en), kind, decimals) { }

    public bool IsNumeric => Kind is not (ColumnKind.Text or ColumnKind.Id or ColumnKind.Date);

    /// <summary>What a column of <see cref="ColumnKind.Shares"/> or <see cref="ColumnKind.WanShares"/> counts.</summary>
    internal CountUnit Counts { get; init; } = CountUnit.Shares;

    /// <summary>Its name is a heading that somebody else's form expects, to which no unit is added.</summary>
    internal bool IsBare { get; init; }

    /// <summary>The name with its unit.</summary>
    public Text Heading =>
        Name
        + Kind switch
        {
            _ when IsBare => Text.Plain(""),
            ColumnKind.Shares => new($"（{Counts.One.Zh}）", ""),
            ColumnKind.WanShares => new($"（{Counts.Wan.Zh}）", $" ({Counts.Wan.En})"),
            ColumnKind.Yuan => new("（元）", " (yuan)"),
            ColumnKind.WanYuan => new("（万元）", " (10,000 yuan)"),
            ColumnKind.Price => new("（元/股）", " (yuan)"),
            _ => Text.Plain(""),
        };

    internal bool AddsUp => Kind is ColumnKind.Shares or ColumnKind.WanShares or ColumnKind.Yuan or ColumnKind.WanYuan;

    /// <summary>The cell as the workbook shows it. It is plain text, which a page must still encode.</summary>
    public string Print(PrintCell cell, Language language) =>
        cell.Words(language) ?? cell.Date?.Iso() ?? Scaled(cell)?.ToString(Format(cell), CultureInfo.InvariantCulture) ?? "";

    internal decimal? Scaled(PrintCell cell) => (cell.Kind ?? Kind) is ColumnKind.WanShares or ColumnKind.WanYuan ? cell.Number / 10_000 : cell.Number;

    /// <summary>A format that means the same to .NET and to Excel.</summary>
    internal string Format(PrintCell cell)
    {
        string Places(int usual) => (cell.Kind is null ? Decimals ?? usual : usual) is > 0 and var count ? "." + new string('0', count) : "";
        return (cell.Kind ?? Kind) switch
        {
            ColumnKind.Text or ColumnKind.Id => cell.Number is null ? "@" : "0",
            ColumnKind.Date => "yyyy-mm-dd",
            ColumnKind.Shares or ColumnKind.Count => "#,##0",
            ColumnKind.WanShares => "#,##0" + Places(4),
            ColumnKind.Percent => "0" + Places(2) + "%",
            ColumnKind.Price => "#,##0" + Places(2) + "####",
            _ => "#,##0" + Places(2),
        };
    }
}
