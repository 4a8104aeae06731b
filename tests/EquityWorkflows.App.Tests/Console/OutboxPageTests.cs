using Microsoft.AspNetCore.Http;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(ConsoleSite))]
public sealed class OutboxPageTests(ConsoleSite console)
{
    [Fact]
    public async Task Failed_mail_is_shown_with_its_cause_and_is_sent_again_once_however_often_the_button_is_pressed()
    {
        const string address = "newcomer@example.com";
        var (site, company) = (console.Site, await console.CompanyAsync());
        await site.Driver.SettleAsync(company);
        site.Inbox.Interrupt = _ => Results.BadRequest(new { errors = new[] { new { message = "The address is blocked" } } });
        try
        {
            await site.Secretary.SendAsync(company, new SetMember(address, "郑洁", [Role.Hr]));
            await site.Driver.SettleAsync(company);
        }
        finally
        {
            site.Inbox.Interrupt = null;
        }

        using var tab = await (await console.OpenAsync($"/c/{company}/outbox")).FollowAsync("未送达 1");
        Assert.Matches($"发送失败.*郑洁 · {address}.*400", tab.TextOf(".items li"));

        await (await tab.PressAsync("[name=resend]")).AgainAsync();
        await site.Driver.SettleAsync(company);
        await tab.AgainAsync();
        await site.Driver.SettleAsync(company);

        Assert.Equal(1, site.Inbox.Messages.Count(message => message.To == address));
        Assert.True((await tab.OpenAsync($"/c/{company}/outbox?show=failed")).Has(".empty"));
    }
}
