using System.Net;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(ConsoleSite))]
public sealed class FirstVisitTests(ConsoleSite console)
{
    [Theory]
    [InlineData("en-GB,en;q=0.9,zh;q=0.5", "", "en")]
    [InlineData("en;q=0.3,zh-TW", "", "zh")]
    [InlineData("en", "?lang=zh", "zh")]
    [InlineData("fr", "", "zh")]
    public async Task The_browsers_language_holds_until_one_is_chosen(string accepted, string query, string language)
    {
        using var tab = new Tab(new(console.Site.App.BaseUrl));
        tab.Session.Http.DefaultRequestHeaders.Add("Accept-Language", accepted);

        Assert.StartsWith(language, (await tab.OpenAsync("/sign-in" + query)).Page.DocumentElement.GetAttribute("lang"));
    }

    [Fact]
    public async Task A_mistyped_address_is_a_page_that_says_so()
    {
        using var tab = await console.OpenAsync("/c/acme/plan");

        Assert.Equal((HttpStatusCode.NotFound, true), (tab.Status, tab.Text.Contains("没有这个页面")));
    }
}
