using System.Text.Json;
using EquityWorkflows.Functions;

namespace EquityWorkflows.App.Tests;

/// <summary>Types a command into its form, as a person would who had its figures on paper.</summary>
internal static class Typist
{
    private const int MostTyped = 10;

    private static readonly string[] Subjects =
    [
        "plan",
        "part",
        "grant",
        "tranche",
        "year",
        "exDate",
        "person",
        "task",
        "work",
        "approval",
        "entry",
        "email",
        "list",
        "change",
    ];

    public static async Task<Tab> TypeAsync(this Tab tab, string company, Command command)
    {
        var (type, json) = (command.GetType(), JsonSerializer.SerializeToElement(command, command.GetType(), Json.Options));
        var linked = Field.Of(type).Where(f => f.Required && Subjects.Contains(f.Name)).Select(f => (f.Name, json.GetProperty(f.Name).ToString()));
        await tab.OpenAsync(Urls.With($"/c/{company}/do/{Catalog.NameOf(type)}", [.. linked]));
        if (command is SetRoster { People.Count: > MostTyped } roster)
        {
            return tab.Choose("people", "名单.xlsx", await ImportTemplates.Roster(roster.People).ToXlsxAsync(Language.Zh));
        }

        await RecordAsync(tab, type, json, "");
        return tab;
    }

    private static async Task RecordAsync(Tab tab, Type record, JsonElement json, string prefix)
    {
        foreach (var field in Field.Of(record))
        {
            if (json.TryGetProperty(field.Name, out var value) && value.ValueKind != JsonValueKind.Null)
            {
                await ValueAsync(tab, field, value, prefix + field.Name);
            }
        }
    }

    private static async Task ValueAsync(Tab tab, Field field, JsonElement value, string name)
    {
        if (field.Kind == FieldKind.Group)
        {
            await RecordAsync(tab, field.Type, value, name + ".");
        }
        else if (field.Kind == FieldKind.List)
        {
            await ListAsync(tab, field, [.. value.EnumerateArray()], name);
        }
        else if (value.ValueKind != JsonValueKind.False || tab.Has($"select[name='{name}']"))
        {
            tab.Fill((name, Words(tab, value, name)));
        }
    }

    private static async Task ListAsync(Tab tab, Field list, List<JsonElement> items, string name)
    {
        if (tab.Inputs(name) is [var box, ..])
        {
            var words = items.ConvertAll(item => Words(tab, item, name));
            tab.Inputs(name).OfType<AngleSharp.Html.Dom.IHtmlInputElement>().ToList().ForEach(input => input.IsChecked = false);
            tab.Fill(box.GetAttribute("type") == "checkbox" ? [.. words.Select(word => (name, word))] : [(name, string.Join(' ', words))]);
            return;
        }

        while (items.Count > 0 && !tab.Has($"[data-row='{name}.{items.Count - 1}']"))
        {
            await tab.PressAsync($"[name=_add][value='{name}']");
        }

        foreach (var (index, item) in items.Index())
        {
            // The row may have been suggested for something else.
            tab.Fill([
                .. tab.Page.QuerySelectorAll($"[data-row='{name}.{index}'] [name]:not([type=checkbox])").Select(cell => (cell.GetAttribute("name"), "")),
            ]);
            if (list.Item().Type == typeof(ResultFigure))
            {
                // A value's unit follows its metric once the form is drawn again.
                await tab.Fill(($"{name}.{index}.metric", item.GetProperty("metric").GetString())).PressAsync($"[name=_add][value='{name}']");
            }

            await ValueAsync(tab, list.Item(), item, $"{name}.{index}");
        }
    }

    private static string Words(Tab tab, JsonElement value, string name) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString(),
            JsonValueKind.Number when tab.Has($"select[name='{name}'] [value=true]") => value.GetDecimal() == 1 ? "true" : "false",
            JsonValueKind.Number when tab.TextOf($"[name='{name}'] + span") == "%" => Show.Number(value.GetDecimal() * 100),
            _ => value.GetRawText(),
        };
}
