using System.Text.RegularExpressions;

namespace EquityWorkflows.Functions;

/// <summary>Reads a form's answers into its record, and says of each problem which input is at fault.</summary>
internal sealed partial class FormReader(Form form)
{
    // A row that the form filled in counts only once its answer is given.
    private static readonly Dictionary<Type, string[]> AnswerOfRow = new()
    {
        [typeof(ResultFigure)] = ["value"],
        [typeof(Rating)] = ["grade", "score"],
        [typeof(UnitResult)] = ["grade", "attainment"],
        [typeof(Payment)] = ["amount"],
        [typeof(ClassVote)] = ["votesFor", "votesPresent", "votesInterested"],
        [typeof(ClosingPrice)] = ["close"],
        [typeof(ListColumn)] = ["field"],
        [typeof(Report)] = ["on", "booked", "period"],
        [typeof(PastGrant)] = ["on", "shares", "price", "paidOn", "registeredOn", "announcedOn"],
    };

    private readonly FormLayout layout = new(form);
    private readonly PersonNames names = new(form.Company);
    private readonly List<KeyValuePair<string, string>> fields = [];
    private readonly Dictionary<string, string> inputs = [];
    private readonly Dictionary<string, Upload> files = [];
    private readonly List<Problem> problems = [];

    /// <summary>The originals to keep with the record.</summary>
    public IReadOnlyList<Upload> Originals => [.. files.Values.Concat(form.Sheets.Values.Select(sheet => sheet.Note).OfType<Upload>()).DistinctBy(f => f.Hash)];

    public object Read()
    {
        Record(form.Shape, "", "");
        if (form.EditedFile is { } edited)
        {
            Add("planFile", edited);
        }

        try
        {
            var record = CommandForm.Bind(
                form.Shape,
                fields,
                new(form.Company, name => files.GetValueOrDefault(name.Split('/', '\\')[^1])?.Bytes)
                {
                    Readings = name => form.Sheets.GetValueOrDefault(name)?.Reading,
                    Record = form.Visit.Record,
                }
            );
            RefusedException.ThrowIfAny(problems);
            return record;
        }
        catch (RefusedException refusal) when (!refusal.Problems.SequenceEqual(problems))
        {
            throw new RefusedException([
                .. problems,
                .. refusal.Problems.Select(p => p with { Field = InputOf(p.Field) }).Where(p => problems.TrueForAll(own => own.Field != p.Field)),
            ]);
        }
    }

    /// <summary>The input that gave the field at this path of the record.</summary>
    public string? InputOf(string? path) =>
        path is null ? null : inputs.GetValueOrDefault(path) ?? (path.LastIndexOf('.') is > 0 and var dot ? InputOf(path[..dot]) : path);

    [GeneratedRegex(@"[\s,，、;；]+")]
    private static partial Regex Separator();

    [GeneratedRegex(@"\s*[\r\n\t]\s*")]
    private static partial Regex LineBreak();

    private static string WithPercent(string figure) => figure is [.., '%' or '％'] ? figure : figure + "%";

    private void Add(string path, string value) => fields.Add(new(path, value));

    private void Refuse(string input, string code, string zh, string en) => problems.Add(new(code, new(zh, en)) { Field = input });

    // An input's name and its path differ once blank rows are left out.
    private void Record(Type record, string name, string path)
    {
        foreach (var field in form.FieldsOf(record))
        {
            Value(record, field, name + field.Name, path + field.Name);
        }
    }

    private void Value(Type record, Field field, string name, string path)
    {
        inputs[path] = name;
        if (field.Kind == FieldKind.Group)
        {
            Record(field.Type, name + ".", path + ".");
        }
        else if (field.Kind == FieldKind.List)
        {
            List(record, field, name, path);
        }
        else if (field.Name == "document")
        {
            form.Files.Where(f => f.Input == name).ToList().ForEach(file => Add(path, (files[name] = new(file.Name, file.Bytes)).Hash));
        }
        else if (form.Answers[name] is { } typed)
        {
            Add(
                path,
                field.Name == "planFile"
                    ? typed.ReplaceLineEndings("\n") + (typed.Contains('\n', StringComparison.Ordinal) ? "" : "\n")
                    : Tidy(record, field, name, LineBreak().Replace(typed.Trim(), " "))
            );
        }
        else if (field is { Kind: FieldKind.Flag, Required: true })
        {
            Refuse(name, "missing-field", "必须选择。", "Choose one.");
        }
    }

    private string Tidy(Type record, Field field, string name, string typed)
    {
        if (!PersonNames.Takes(field) || form.IsOwn)
        {
            return layout.IsPercent(record, field, name) ? WithPercent(typed) : typed;
        }

        var found = names.Find(typed);
        if (found.Count > 1)
        {
            Refuse(name, "ambiguous-person", $"有 {found.Count} 人名为“{typed}”，请填写工号。", $"{found.Count} people are called \"{typed}\". Give the id.");
        }
        else if (found.Count == 0 && record != typeof(SetMember))
        {
            Refuse(name, "unknown-person", $"名单中没有“{typed}”。", $"No roster has \"{typed}\".");
        }

        return found is [var id] ? id : typed;
    }

    private void List(Type record, Field list, string name, string path)
    {
        var item = list.Item();
        if (item.Type == typeof(HistoryStep))
        {
            form.Files.ToList().ForEach(file => files[file.Name] = new(file.Name, file.Bytes));
            HistoryForm.Histories(form.Files).Take(1).ToList().ForEach(file => Add(path, file.Name));
            problems.AddRange(HistoryForm.Check(form.Files));
            return;
        }

        if (FormLayout.IsNames(record, list))
        {
            var typed = (form.Answers[name] ?? "").Split(['\n', '\r', '、', '，'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            typed.Index().ToList().ForEach(one => Add($"{path}.{one.Index + 1}", one.Item));
            return;
        }

        var words =
            FormLayout.IsOneBox(list)
                ? Separator().Split(form.Answers[name] ?? "").Where(w => w.Length > 0).Select(w => layout.IsPercent(record, list, name) ? WithPercent(w) : w)
            : item.Kind != FieldKind.Group && layout.ChoicesOf(record, item) is not null ? form.Answers.All(name)
            : null;
        if (words is not null)
        {
            words.Index().ToList().ForEach(word => Add($"{path}.{word.Index + 1}", word.Item));
            return;
        }

        var rows = Rows(record, item, name, path);
        if (Attachments.Imports(list))
        {
            Sheet(record, name, path, rows);
        }
    }

    private int Rows(Type record, Field item, string name, string path)
    {
        var (numbers, count) = (form.Answers.Rows(name), 0);
        if (numbers.Count > FormLayout.MostRows)
        {
            Refuse(
                name,
                "too-many-rows",
                $"最多填写 {FormLayout.MostRows} 行，更多请上传表格。",
                $"At most {FormLayout.MostRows} rows can be typed. Upload a spreadsheet for more."
            );
            return 0;
        }

        foreach (
            var row in numbers
                .Select(n => $"{name}.{n}")
                .Where(row => AnswerOfRow.GetValueOrDefault(item.Type)?.Any(f => form.Answers[$"{row}.{f}"] is not null) != false)
        )
        {
            var before = fields.Count;
            Value(record, item, row, $"{path}.{count + 1}");
            count += fields.Count > before ? 1 : 0;
        }

        return count;
    }

    private string PastedName(Type record, string list) => (Labels.Of(record, list).Name + new Text("（粘贴）.txt", " (pasted).txt")).In(form.Company.Language);

    private void Sheet(Type record, string name, string path, int rows)
    {
        var sheets = form.Files.Where(f => f.Input == name).Select(f => new Upload(f.Name, f.Bytes)).ToList();
        if (form.Answers["paste." + name] is { } pasted)
        {
            sheets.Add(new(PastedName(record, name), Imports.Pasted(pasted)));
        }

        if (sheets.Count + Math.Min(rows, 1) > 1)
        {
            Refuse(
                name,
                "one-source",
                "上传、粘贴和逐行填写只能用其中一种，请去掉其余的。",
                "Upload, paste or type the rows, but only one of these. Clear the others."
            );
        }
        else if (sheets is [var sheet])
        {
            (files[name], form.Sheets[name]) = (sheet, new(form, name, sheet));
            Add(path, name);
        }
    }
}
