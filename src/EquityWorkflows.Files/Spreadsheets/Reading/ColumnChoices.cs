namespace EquityWorkflows.Files;

/// <summary>What the person has said that a table's columns are.</summary>
internal static class ColumnChoices
{
    public const string None = "none";

    /// <summary>Before a field's id: the column gives the field where its own is blank.</summary>
    public const string Else = "else-";

    /// <summary>By position: a field's id, <see cref="None"/>, or a label such as a year.</summary>
    /// <param name="named">Gets the fields that were given a column, as <c>shares=D</c>. That also settles which of several columns is meant.</param>
    public static Dictionary<int, string> Of(TableHeader header, SheetReading reading, string scope, HashSet<string> named)
    {
        var keys = header.Written.Select((_, at) => scope + Sheet.Letters(at)).ToList();
        foreach (var field in header.Shape.Columns.Select(column => column.Id))
        {
            var wanted = (reading.Peek(scope + field) ?? "").Split('+').Select(letters => keys.IndexOf(scope + letters)).ToList();

            if (wanted is [var at, ..] && !wanted.Contains(-1))
            {
                // On a page the answer overrules the table. Written choices must agree.
                if (reading.Spell is not null && keys.Find(key => key != keys[at] && reading.Peek(key) == field) is { } rival)
                {
                    throw new RefusedException(
                        "choice-unknown",
                        $"{field} 被同时指定给了 {keys[at]} 列和 {rival} 列。",
                        $"{field} is given to both column {keys[at]} and column {rival}."
                    );
                }

                keys.FindAll(key => reading.Peek(key) == field).ForEach(key => reading.Set(key, None));
                reading.Set(keys[at], field);
                wanted.Skip(1).ToList().ForEach(other => reading.Set(keys[other], Else + field));
                reading.Set(scope + field, null);
                named.Add(field);
            }
        }

        bool IsValid(string value) =>
            value == None || header.Shape.Columns.Any(column => column.Id == value || Else + column.Id == value) || header.Shape.IsDataHeading(value);
        return keys.Select((key, at) => (At: at, Value: reading.Chosen(key, IsValid))).Where(c => c.Value is not null).ToDictionary(c => c.At, c => c.Value!);
    }

    /// <summary>A column as an answer: its letters, its heading and its first value.</summary>
    public static SheetOption Option(TableHeader header, int at)
    {
        var (letters, heading) = (Sheet.Letters(at), CellText.Clip(header.Written[at].Text, 40));
        var sample = header.Sample(at).Select(cell => CellText.Clip(cell.Text, 20)).FirstOrDefault();
        return new(
            letters,
            new Text($"{letters} 列 {heading}", $"column {letters} {heading}")
                + (sample is null ? Text.Plain("") : new($"，如 {sample}", $", such as {sample}"))
        );
    }
}
