namespace EquityWorkflows.Files;

/// <summary>Words, a number, a date or nothing. A number is in shares, yuan or a fraction, whatever unit its column prints.</summary>
public readonly struct PrintCell
{
    private readonly object? value;

    private PrintCell(object? value, ColumnKind? kind = null) => (this.value, Kind) = (value, kind);

    /// <summary>Set where this cell is not of its column's kind.</summary>
    public ColumnKind? Kind { get; }

    public decimal? Number => value as decimal?;

    public DateOnly? Date => value as DateOnly?;

    /// <summary>Null for what a user typed.</summary>
    internal Text? OwnWords => value as Text?;

    public static implicit operator PrintCell(string? words) => new(words);

    public static implicit operator PrintCell(Text? words) => new(words);

    public static implicit operator PrintCell(decimal? number) => new(number);

    public static implicit operator PrintCell(DateOnly? date) => new(date);

    public string? Words(Language language) => value as string ?? (value as Text?)?.In(language);

    public PrintCell As(ColumnKind kind) => new(value, kind);
}
