using System.Text.RegularExpressions;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
using Microsoft.Playwright;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(ConsoleSite))]
public sealed class EditorTests(ConsoleSite console, Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserFact]
    public Task Hoymiles_is_entered_without_yaml() => EnterAsync("hoymiles-2022", "第二类限制性股票");

    [BrowserFact]
    public Task The_state_controlled_plan_is_entered_without_yaml() => EnterAsync("beichen-2020", "第一类限制性股票");

    [BrowserFact]
    public async Task A_gate_is_tried_and_kept_as_it_is_typed()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock);
        await using var user = await chromium.OpenAsync(console.Site, phone: true);
        await user.BecomeAsync(await console.Site.SignInAsync(DemoStaff.Secretary));
        await user.Page.GotoAsync($"/c/{company}/editor/new-trial/gates?from=example:hoymiles-2022");
        var trial = user.Main.Locator(".trial");

        await trial.GetByLabel(new Regex("2022.*净利润")).FillAsync("3.9亿");
        await trial.GetByLabel(new Regex("2022.*股份支付")).FillAsync("1000万");
        await user.SeeAsync("公司层面比例：100%");
        await user.Page.Locator("[name='gates.1.at-least.2022']").FillAsync("4.01亿");
        await user.SeeAsync("公司层面比例：0%");

        // Going back to what the page first showed is a change too.
        await user.Page.Locator("[name='gates.1.at-least.2022']").FillAsync("4亿");
        await user.SeeAsync("公司层面比例：100%");
        await user.Page.ReloadAsync();
        await user.SeeAsync("公司层面比例：100%");

        // What is typed as the page is left is kept as well.
        await user.Page.Locator("[name='gates.1.at-least.2023']").FillAsync("11亿");
        await user.Page.GotoAsync($"/c/{company}");
        await Eventually.TrueAsync(async () =>
            (await console.Site.Get<DraftStore>().GetAsync(company, DemoStaff.Secretary, "new-trial")).Answers.Any(answer => answer.Value == "11亿")
        );
        await user.Page.GoBackAsync();
        Assert.True(await user.FitsAsync());
        Assert.Empty(user.Faults);
    }

    /// <summary>Types into a blank plan what the editor shows for the example's file.</summary>
    private async Task EnterAsync(string example, string instrument)
    {
        var (company, file) = (await console.CompanyAsync(), await File.ReadAllTextAsync(Repository.File("examples", example, "plan.yaml")));
        await using var user = await chromium.OpenAsync(console.Site);
        await user.BecomeAsync(await console.Site.SignInAsync(DemoStaff.Secretary));
        await user.Page.GotoAsync($"/c/{company}/start");
        await user.PressAsync(instrument);
        await user.Field("注明条款和推定").CheckAsync();

        foreach (var chapter in PlanDraft.Chapters([]))
        {
            foreach (var item in PlanDraft.From(file).Layout(chapter.Id, Language.Zh, []))
            {
                await TypeAsync(user, item);
            }

            await AssertNoYamlAsync(user);
            await user.LeaveAsync(() => user.Main.Locator(".submit .primary").ClickAsync());
        }

        await AssertNoYamlAsync(user);
        await user.PressAsync("下一步：核对");
        await AssertNoYamlAsync(user);
        await user.PressAsync("确认");
        await user.PressAsync("条款");
        await AssertNoYamlAsync(user);

        Assert.Equal(InOrder(PlanFile.Read(file)), InOrder((await console.PlanAsync(company)).Terms));
        Assert.Empty(user.Faults);
    }

    private static async Task TypeAsync(Window user, EditorItem item)
    {
        foreach (var child in item.Children.Where(HasAnswers))
        {
            if (item.Kind == EditorItemKind.List && await user.Page.Locator($"[id='{Control.IdOf(child.Name)}']").CountAsync() == 0)
            {
                var add = await UnfoldAsync(user.Page.Locator($"[name=_add][value='{item.Name}']"));
                await user.LeaveAsync(() => add.ClickAsync());
            }

            await TypeAsync(user, child);
        }

        foreach (var input in (item.Children.Count == 0 ? item.Notes.Prepend(item) : item.Notes).Where(own => own.Value.Length > 0))
        {
            await AnswerAsync(user, input);
        }
    }

    private static bool HasAnswers(EditorItem item) => item.AndBelow().Any(own => own.Value.Length > 0);

    private static async Task AnswerAsync(Window user, EditorItem input)
    {
        var isSelect = input.Kind is EditorItemKind.Select or EditorItemKind.Selects;
        foreach (var (index, value) in (isSelect ? input.Value.Split('\n') : [input.Value]).Index())
        {
            var field = user.Page.Locator($"[name='{input.Name}']").Nth(index);
            if (index > 0)
            {
                await user.PressAsync("保存");
            }

            if (await field.InputValueAsync() != value)
            {
                await UnfoldAsync(field);
                Func<Task> answer = isSelect ? () => field.SelectOptionAsync(value) : () => field.FillAsync(value);
                await (input.Reshapes && index == 0 ? user.LeaveAsync(answer) : answer());
            }
        }
    }

    private static async Task<ILocator> UnfoldAsync(ILocator part)
    {
        var shut = part.Locator("xpath=ancestor::details[not(@open)]/summary");
        while (await shut.CountAsync() > 0)
        {
            await shut.First.ClickAsync();
        }

        return part;
    }

    private static async Task AssertNoYamlAsync(Window user) =>
        Assert.DoesNotMatch("version:|grants:|life-months|at-least|YAML", await user.Main.TextContentAsync());

    /// <summary>The editor lists leavers and incidents in its own order.</summary>
    private static string InOrder(PlanTerms terms) =>
        Json.Write(terms with { Leavers = [.. terms.Leavers.OrderBy(rule => rule.Reason)], Incidents = [.. terms.Incidents.OrderBy(rule => rule.Kind)] });
}
