using System.Text.RegularExpressions;
using EquityWorkflows.Functions;

namespace EquityWorkflows.App.Tests;

public sealed class LabelTests
{
    private static readonly Type[] Commands = [.. Catalog.Commands.Values.Where(CommandTopics.HasForm)];

    [Fact]
    public void Every_field_has_a_label_in_both_languages() =>
        Assert.Empty(
            Fields()
                .Where(f => Labels.Find(f.Record, f.Field.Name) is not { } label || !IsBilingual(label.Name) || (label.Hint is { } hint && !IsBilingual(hint)))
                .Select(f => $"{f.Record.Name}.{f.Field.Name}")
                .ToList()
        );

    [Fact]
    public void Every_choice_has_a_name_in_both_languages()
    {
        var visit = new Visit(CompanyRecord.Empty("acme"), new("a@example.com", [Role.Operator], []), Scenario.Day(ConsoleSite.Day));
        var choices = Fields()
            .Select(f => (f.Record, Field: f.Field.Kind == FieldKind.List ? f.Field.Item() : f.Field))
            .Where(f => f.Field.Kind == FieldKind.Choice)
            .SelectMany(f => FieldChoices.Of(new(visit, f.Record, new()), f.Record, f.Field))
            .ToList();

        Assert.Contains(choices, c => c.Value == "resignation");
        Assert.Empty(choices.Where(c => !IsBilingual(c.Label)).Select(c => c.Value).ToList());
    }

    [Fact]
    public void Every_command_is_listed_once_with_a_sentence()
    {
        Assert.Equal(Commands.Select(Catalog.NameOf).Order(), CommandTopics.All.SelectMany(t => t.Actions).Select(a => a.Command).Order());
        Assert.All(Commands, command => Assert.True(IsBilingual(Names.Of(command)) && IsBilingual(CommandTopics.LeadOf(command).Value), command.Name));
    }

    private static bool IsBilingual(Text text) => Regex.IsMatch(text.Zh, @"\p{IsCJKUnifiedIdeographs}") && Regex.IsMatch(text.En, "[A-Za-z]{2}");

    private static IEnumerable<(Type Record, Field Field)> Fields() => Commands.Concat([typeof(HistoryOutline), typeof(NewCompany)]).SelectMany(Fields);

    private static IEnumerable<(Type Record, Field Field)> Fields(Type record) =>
        Field
            .Of(record)
            .SelectMany(field =>
                (
                    (field.Kind == FieldKind.List ? field.Item() : field) is { Kind: FieldKind.Group } inner && inner.Type != typeof(HistoryStep)
                        ? Fields(inner.Type)
                        : []
                ).Prepend((record, field))
            );
}
