namespace EquityWorkflows.Files;

/// <summary>Turns an accepted plan file into answers, with each short form and spelling made the usual one. Only its comments are left behind.</summary>
internal static class FileAnswers
{
    public static Answered In(string file)
    {
        var plan = new Answered();
        if (PlanYaml.Parse(PlanPunctuation.Mend(file), new()) is { } root)
        {
            Take(plan, PlanDescription.Root.Shape, root);
        }

        return plan;
    }

    private static void Take(Answered answer, Shape shape, PlanNode node)
    {
        switch (shape)
        {
            case Nested nested:
                TakeSection(answer, PlanDescription.Sections[nested.Name], node);
                break;
            case Rows rows:
                TakeRows(answer, rows, node);
                break;
            case ByYear when node.Pairs is { } years:
                years.ForEach(year => answer.At($"{(int?)PlanFigures.Parse(year.Key)?.Value}").Value = year.Value.Scalar ?? "");
                break;
            case Several several:
                answer.Value = string.Join('\n', (node.Items ?? [node]).Select(item => Spelt(several.Item, item)));
                break;
            default:
                answer.Value = Spelt(shape as OneValue ?? ((ByYear)shape).Item, node);
                break;
        }
    }

    // A choice that is a number may be written with a unit or a decimal point.
    private static string Spelt(OneValue value, PlanNode node)
    {
        var text = node.Scalar ?? "";
        var asNumber = value.Kind == ValueKind.Choice && PlanFigures.Parse(text) is var (number, _) ? value.Find($"{(long)number}") : null;
        return (value.Find(text) ?? asNumber)?.Code ?? text;
    }

    private static void TakeSection(Answered answer, TermSection section, PlanNode node)
    {
        var pairs = node.Pairs ?? (section.ShortFor is { } key ? [new(key, node.Line, node)] : []);
        foreach (var pair in pairs)
        {
            var name = section.KeyChoices is { } choices ? new OneValue(ValueKind.Choice, [.. choices]).Find(pair.Key)?.Code : pair.Key;
            if (Array.Find(section.Terms, term => term.Key == name) is { } term)
            {
                TakeTerm(answer.At(term.Key), term, pair.Value, mayBeCited: section.KeyChoices is null);
            }

            foreach (var pick in section.Terms.Where(pick => pick.IsPick && ((OneValue)pick.Shape).Choices.Any(choice => choice.Code == name)))
            {
                answer.At(pick.Key).Value = pair.Key;
            }
        }

        TakeNotes(answer, pairs);
    }

    private static void TakeTerm(Answered answer, Term term, PlanNode node, bool mayBeCited)
    {
        var cited = mayBeCited ? node.Pairs?.Find(pair => pair.Key == "value") : null;
        Take(answer, term.Shape, cited?.Value ?? node);
        TakeNotes(answer, cited is null ? [] : node.Pairs!);
    }

    /// <summary>A section that has a clause both within it and beside it keeps the two as one.</summary>
    private static void TakeNotes(Answered answer, List<PlanPair> pairs)
    {
        foreach (var pair in pairs.Where(pair => PlanDescription.Notes.Contains(pair.Key)))
        {
            var note = answer.At(pair.Key);
            note.Value = string.Join('；', new[] { note.Value, pair.Value.Scalar }.Where(text => text?.Length > 0).Distinct());
        }
    }

    private static void TakeRows(Answered answer, Rows rows, PlanNode node)
    {
        var entries = rows.Key is null
            ? (node.Items ?? [node]).Select(item => new PlanPair("", item.Line, item))
            : node.Pairs ?? [new(rows.ShortFor ?? "", node.Line, node)];
        foreach (var (i, entry) in entries.Index())
        {
            var row = answer.At($"{i + 1}");
            if (rows.Key is { } key)
            {
                row.At(key.Key).Value = entry.Key;
            }

            Take(row, rows.Item.Shape, entry.Value);
        }
    }
}
