using System.Globalization;

namespace EquityWorkflows.Functions;

/// <summary>Turns a record's fields into controls that hold the form's answers and problems.</summary>
internal sealed class FormLayout(Form form)
{
    public const int MostRows = 1000;

    private static readonly Choice[] YesOrNo = [new("true", new("是", "Yes")), new("false", new("否", "No"))];

    private readonly ILookup<string?, Problem> problems = form.Problems.Where(p => !form.Asks(p)).ToLookup(p => p.Field);
    private readonly Dictionary<(Type, string), IReadOnlyList<Choice>?> options = [];
    private readonly Lazy<Func<string, bool>> isRatio = new(() => Imports.IsRatio(form.Company.Plans.Values.Select(p => p.Terms)));
    private readonly Lazy<IReadOnlySet<string>> milestones = new(() => GateParts.Milestones(form.Company.Plans.Values.Select(p => p.Terms)));

    public IReadOnlyList<Control> Controls() =>
        [.. form.FieldsOf(form.Shape).Select(field => Settled(field) ?? Of(form.Shape, field, field.Name, required: true))];

    /// <summary>Lists of dates and numbers are typed into one box.</summary>
    public static bool IsOneBox(Field list) => list.Item().Kind is FieldKind.Date or FieldKind.Number or FieldKind.Whole;

    /// <summary>So are names that are not people's, one to a line.</summary>
    public static bool IsNames(Type record, Field list) => record == typeof(ChangePeers) && list.Name == "add";

    public bool IsPercent(Type record, Field field, string name) =>
        record == typeof(ResultFigure) && field.Name == "value"
            ? form.Answers[name[..^"value".Length] + "metric"] is { } metric && isRatio.Value(metric)
            : Labels.Of(record, field.Name).Unit == Labels.Percent;

    public IReadOnlyList<Choice>? ChoicesOf(Type record, Field field) =>
        options.TryGetValue((record, field.Name), out var known) ? known : options[(record, field.Name)] = FieldChoices.Of(form, record, field);

    // What the form is about, and what the link that opened it had chosen, is shown and not asked.
    private Control? Settled(Field field)
    {
        var (value, subject) = (form.Answers[field.Name], FieldChoices.IsSubject(form, field));
        if (value is null || field.Kind == FieldKind.List || !(subject || form.Linked.Contains(field.Name)))
        {
            return null;
        }

        var choices =
            !subject && PersonNames.Takes(field)
                ? form.Company.People.ContainsKey(value)
                    ? [new Choice(value, form.Company.Who(value))]
                    : []
                : ChoicesOf(form.Shape, field) ?? [];
        var chosen = choices.FirstOrDefault(c => c.Value == value) ?? (subject ? new(value, NameOfStale(field) ?? Text.Plain(value)) : null);
        return chosen is null
            ? null
            : new(ControlKind.Fixed, field.Name, Labels.Of(form.Shape, field.Name).Name)
            {
                Value = value,
                Choices = [chosen],
                Optional = subject && choices.Count > 1,
            };
    }

    /// <summary>A subject no longer on offer, as when a colleague was quicker. Only staff are told: a participant could learn of other plans.</summary>
    private Text? NameOfStale(Field field) =>
        (field.Name, form) switch
        {
            _ when !form.Visit.Access.IsStaff => null,
            ("plan", { Plan: { } plan }) => Text.Plain(plan.Terms.Name),
            ("part", { Plan: { } plan, Pool: { } pool }) => plan.NameOf(pool.Id),
            ("grant", { Plan: { } plan, Grant: { } grant }) => plan.NameOf(grant),
            _ => null,
        };

    private Control Of(Type record, Field field, string name, bool required)
    {
        var label = Labels.Of(record, field.Name);
        var control = new Control(ControlKind.Line, name, label.Name)
        {
            Hint = label.Hint,
            Unit =
                IsPercent(record, field, name) ? Labels.Percent
                : label.Unit == Labels.Shares && form.Grant is { } grant ? CountUnit.Of(grant.Instrument).One
                : label.Unit == Labels.Shares && record == typeof(PastExercise) ? CountUnit.Of(Instrument.Option).One
                : label.Unit == Labels.Shares && (record == typeof(PastGrant) || record == typeof(PastTranche)) && form.Plan is { } plan
                    ? CountUnit.Of(plan.Terms).One
                : label.Unit,
            Value = form.Answers[name],
            Required = required && field.Required,
            Optional = !field.Required,
            Problems = [.. problems[name]],
        };
        return field.Kind switch
        {
            FieldKind.Group => control with
            {
                Kind = ControlKind.Group,
                Children = [.. form.FieldsOf(field.Type).Select(f => Of(field.Type, f, $"{name}.{f.Name}", control.Required))],
            },
            FieldKind.List => List(record, field, control with { Required = false }),
            FieldKind.Flag when field.Default is false => control with { Kind = ControlKind.Tick },
            FieldKind.Flag => control with { Kind = ControlKind.Select, Choices = YesOrNo },
            _ when ChoicesOf(record, field) is { } choices => control with { Kind = ControlKind.Select, Choices = choices, Blank = label.Blank },
            FieldKind.Number when IsMilestone(record, field, name) => control with { Kind = ControlKind.Select, Choices = YesOrNo, Unit = null },
            FieldKind.Date => control with { Kind = ControlKind.Date },
            FieldKind.Whole or FieldKind.Number => control with { Kind = ControlKind.Number, Blank = label.Blank ?? Usual(field, control) },
            _ when PersonNames.Takes(field) => control with
            {
                Kind = ControlKind.Person,
                Value = control.Value is { } id ? form.Company.Who(id).Zh : null,
                Blank = label.Blank ?? new("姓名或工号", "Name or id"),
            },
            _ => control with { Kind = KindOfText(record, field.Name), Required = control.Required && field.Name != "planFile" },
        };
    }

    private bool IsMilestone(Type record, Field field, string name) =>
        record == typeof(ResultFigure) && field.Name == "value" && milestones.Value.Contains(form.Answers[name[..^"value".Length] + "metric"] ?? "");

    // A reason is asked for only once there is a difference.
    private static bool IsAsked(Control cell) => cell is not { Kind: ControlKind.Reason, Value: null, Problems: [] };

    private static Text? Usual(Field field, Control control) =>
        field.Default is { } usual && Convert.ToDecimal(usual, CultureInfo.InvariantCulture) is not 0 and var number
            ? Text.Plain(Show.Number(control.Unit == Labels.Percent ? number * 100 : number))
            : null;

    private ControlKind KindOfText(Type record, string field) =>
        field switch
        {
            "planFile" => ControlKind.Code,
            "document" => ControlKind.File,
            "email" or "heirEmail" => ControlKind.Email,
            "reason" when record.IsAssignableTo(typeof(IPublishedRow)) => ControlKind.Reason,
            "reason" or "despite" or "finding" or "note" when record == form.Shape => ControlKind.Prose,
            _ => ControlKind.Line,
        };

    private Control List(Type record, Field list, Control control)
    {
        var item = list.Item();
        if (item.Type == typeof(HistoryStep))
        {
            return control with { Kind = ControlKind.History, Children = [.. HistoryForm.Reasons(form)] };
        }

        if (IsOneBox(list) || IsNames(record, list))
        {
            return control with { Kind = item.Kind is FieldKind.Date or FieldKind.Text ? ControlKind.Prose : ControlKind.Line, Required = list.Required };
        }

        if (item.Kind != FieldKind.Group && ChoicesOf(record, item) is { } choices)
        {
            return control with { Kind = ControlKind.Ticks, Choices = choices };
        }

        var numbers = form.Answers.Rows(control.Name).Take(MostRows).ToList();
        var rows = (numbers.Count == 0 || form.Growing == control.Name ? numbers.Append(numbers.LastOrDefault(-1) + 1) : numbers).Select(
            (number, index) =>
            {
                var name = $"{control.Name}.{number}";
                IEnumerable<Control> cells =
                    item.Kind == FieldKind.Group
                        ? form.FieldsOf(item.Type).Select(f => Cell(item.Type, f, name))
                        : [Of(record, item, name, required: false) with { Label = Labels.Of(record, "person").Name }];
                return new Control(ControlKind.Row, name, new($"第 {index + 1} 行", $"Row {index + 1}"))
                {
                    Children = [.. cells.Where(IsAsked).Select(c => c with { Hint = null, Optional = false })],
                };
            }
        );
        return control with { Kind = Attachments.Imports(list) ? ControlKind.Import : ControlKind.Rows, Children = [.. rows] };
    }

    private Control Cell(Type record, Field field, string row) =>
        Of(record, field, $"{row}.{field.Name}", required: false) is var cell
        && record == typeof(Payment)
        && field.Name == "amount"
        && form.Grant is { } grant
        && grant.Holdings.Find(form.Answers[row + ".person"] ?? "") is { } holding
            ? cell with
            {
                Blank = new($"应缴 {Show.Money(grant.Owed(holding))}", $"Owes {Show.Money(grant.Owed(holding))}"),
            }
            : cell;
}
