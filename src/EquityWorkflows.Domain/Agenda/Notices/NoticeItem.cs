using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <param name="Plan">The plan's name.</param>
/// <param name="Note">How the date moved, what must come first, and what follows a miss.</param>
public sealed record NoticeItem(Text What, string? Plan = null, DateOnly? Due = null, bool Overdue = false, bool Provisional = false, Text? Note = null)
{
    /// <inheritdoc cref="Obligation.ActBy"/>
    public DateOnly? ActBy { get; init; }

    /// <summary>True where the reader has not heard of it, or not with this date.</summary>
    public bool? New { get; init; }

    /// <summary>True for a warning that shares will lapse.</summary>
    public bool? Warns { get; init; }

    /// <summary>Null in mail about an approval, and in a letter that release 1.0.0 queued.</summary>
    [JsonInclude]
    internal Addressee? WrittenFor { get; init; }

    /// <summary>In a digest, the key of the obligation.</summary>
    [JsonInclude]
    internal string? Work { get; init; }

    [JsonInclude]
    internal RatingNews? Rating { get; init; }

    /// <summary>In the last line of a list that was cut short, how many items it stands for.</summary>
    [JsonInclude]
    internal int? Rest { get; init; }

    internal static NoticeItem AndMore(int rest, Addressee? writtenFor = null) => new(NoticeWords.AndMore(rest)) { Rest = rest, WrittenFor = writtenFor };

    /// <summary>The item as it stands today, or null if it is no longer true or no longer the reader's.</summary>
    internal NoticeItem? StillFor(Access reader, Company company, DateOnly today)
    {
        var current = Current(reader, company, today);
        return current?.WrittenFor?.Includes(reader, company) == false ? null : current;
    }

    /// <summary>Those at the reader's address whom it names, or all there if it names nobody.</summary>
    internal IEnumerable<string> PeopleMeant(Access reader) => WrittenFor?.People is [_, ..] named ? named.Where(reader.People.Contains) : reader.People;

    private NoticeItem? Current(Access reader, Company company, DateOnly today)
    {
        if (Rating is null)
        {
            return Work is null ? this : DigestLetter.Current(this, reader, company, today);
        }

        List<string> people = [.. PeopleMeant(reader).Where(person => Rating.HoldsFor(company, person))];
        return people.Count == 0 ? null : Rating.ItemFor(company, people, today);
    }
}
