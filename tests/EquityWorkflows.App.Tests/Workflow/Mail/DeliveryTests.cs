using System.Threading.Channels;
using Azure.Core;
using Azure.Core.Pipeline;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace EquityWorkflows.App.Tests;

/// <summary>The order in which letters leave, and what an interruption repeats. The test answers each send by hand, so nothing here is timed.</summary>
public sealed class DeliveryTests : IAsyncLifetime, IMailSender
{
    private readonly Channel<(OutgoingMail Mail, TaskCompletionSource<SendResult> Answer)> sends =
        Channel.CreateUnbounded<(OutgoingMail, TaskCompletionSource<SendResult>)>();
    private volatile bool byHand;
    private TestSite site;

    int IMailSender.AtOnce => 8;

    public async Task InitializeAsync()
    {
        site = await TestSite.StartAsync("2022-05-30", options => options with { ConfigureServices = services => services.AddSingleton<IMailSender>(this) });
        await site.JoinAsync("acme", "xingshuaier-2022", through: "2022-05-30");

        // From here only the test's own calls send mail.
        await Eventually.TrueAsync(async () => EngineStatus.Of(await Nudges.FindAsync("acme", Nudges.PostProcess, site.App.Durable)) is not null);
        await site.App.Durable.TerminateInstanceAsync(Nudges.InstanceOf("acme", Nudges.PostProcess));
        await site.App.Durable.WaitForInstanceCompletionAsync(Nudges.InstanceOf("acme", Nudges.PostProcess));
        byHand = true;
    }

    public async Task DisposeAsync() => await site.DisposeAsync();

    async Task<SendResult> IMailSender.SendAsync(OutgoingMail mail, CancellationToken cancel)
    {
        var answer = new TaskCompletionSource<SendResult>(TaskCreationOptions.RunContinuationsAsynchronously);
        return byHand && sends.Writer.TryWrite((mail, answer)) ? await answer.Task.WaitAsync(cancel) : new(SendOutcome.Accepted);
    }

    [Fact]
    public async Task An_approval_request_leaves_while_a_mailing_still_hangs_on_its_first_letters()
    {
        using var stop = new CancellationTokenSource();
        await QueueAsync(Mailing.Ratings(120));
        var delivery = site.Get<OutboxDispatcher>().DeliverAsync("acme", stop.Token);
        var hanging = await NextAsync(8);

        var day = Scenario.Day("2022-06-06");
        var context = new Context("propose", DemoStaff.Secretary, site.Clock.GetUtcNow(), PlanFile.Read);
        await site.Get<Ledger>().WriteAsync("acme", "propose", null, record => Decider.Decide(record, new ProposeGrant("plan-2022", "first", day, day), context));

        var request = (await NextAsync(1))[0].Mail;
        Assert.All(hanging, send => Assert.False(send.Mail.Urgent));
        Assert.Equal((DemoStaff.Counsel, true), (request.To, request.Urgent));
        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => delivery);
    }

    [Fact]
    public async Task An_approval_sends_its_own_requests_while_the_companys_post_stands_still()
    {
        var day = Scenario.Day("2022-06-06");
        var context = new Context("propose", DemoStaff.Secretary, site.Clock.GetUtcNow(), PlanFile.Read);
        var proposal = new ProposeGrant("plan-2022", "first", day, day);
        var written = await site.Get<Ledger>().WriteAsync("acme", "propose", null, record => Decider.Decide(record, proposal, context));

        var approval = written.After.Company.Approvals.Values.Single(a => a.Status == ApprovalStatus.Open);
        await Nudges.StartAsync("acme", nameof(Orchestrators.Approval), Processes.IdOf(approval), site.App.Durable);

        var request = (await NextAsync(1))[0];
        byHand = false;
        request.Answer.SetResult(new(SendOutcome.Accepted));
        Assert.Equal((DemoStaff.Counsel, true), (request.Mail.To, request.Mail.Urgent));
    }

    [Fact]
    public async Task An_interruption_repeats_only_the_letters_that_were_on_their_way()
    {
        using var stop = new CancellationTokenSource();
        await QueueAsync(Mailing.Ratings(30));
        var delivery = site.Get<OutboxDispatcher>().DeliverAsync("acme", stop.Token);
        var sent = await AcceptAsync(8);
        var second = await NextAsync(8);
        second[..5].ForEach(send => send.Answer.SetResult(new(SendOutcome.Accepted)));
        await Eventually.TrueAsync(async () => await site.Get<Outbox>().CountWaitingAsync("acme") == 17);
        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => delivery);

        site.Clock.MoveTo(site.Clock.GetUtcNow().AddMinutes(4));
        delivery = site.Get<OutboxDispatcher>().DeliverAsync("acme", default);
        var again = await AcceptAsync(17);

        Assert.Null(await delivery);
        Assert.Equal(30, sent.Concat(second[..5].Select(send => send.Mail.Id)).Concat(again).Distinct().Count());
    }

    [Fact]
    public async Task A_mailbox_that_is_full_holds_up_no_other_letter()
    {
        await QueueAsync(Mailing.Ratings(12));
        var delivery = site.Get<OutboxDispatcher>().DeliverAsync("acme", default);

        (await NextAsync(1))[0].Answer.SetResult(new(SendOutcome.TryLater, new(MailFaultCause.Recipient, 452), "Mailbox full", TimeSpan.FromHours(1)));
        await AcceptAsync(11);

        Assert.True(await delivery > site.Clock.GetUtcNow().AddMinutes(50));
        Assert.Equal(1, await site.Get<Outbox>().CountWaitingAsync("acme"));
    }

    [Theory]
    [InlineData(MailFaultCause.Service, 1)]
    [InlineData(MailFaultCause.Unreachable, 1)]
    [InlineData(MailFaultCause.Throttled, 13)]
    public async Task A_service_that_fails_one_letter_and_takes_the_others_is_left_alone_only_if_it_asks(MailFaultCause cause, int left)
    {
        await QueueAsync(Mailing.Ratings(20));
        var delivery = site.Get<OutboxDispatcher>().DeliverAsync("acme", default);
        var round = await NextAsync(8);
        byHand = false;

        round[0].Answer.SetResult(new(SendOutcome.TryLater, new(cause), "Not now", TimeSpan.FromHours(1)));
        round[1..].ForEach(send => send.Answer.SetResult(new(SendOutcome.Accepted)));
        await delivery;

        Assert.Equal(left, await site.Get<Outbox>().CountWaitingAsync("acme"));
    }

    [Fact]
    public async Task Letters_that_have_failed_go_behind_those_not_yet_tried()
    {
        await QueueAsync(Mailing.Ratings(16));
        var delivery = site.Get<OutboxDispatcher>().DeliverAsync("acme", default);
        var failed = await NextAsync(8);
        failed.ForEach(send => send.Answer.SetResult(new(SendOutcome.TryLater, new(MailFaultCause.Service, 500), "Error", TimeSpan.FromMinutes(10))));
        await delivery;

        site.Clock.MoveTo(site.Clock.GetUtcNow().AddMinutes(11));
        delivery = site.Get<OutboxDispatcher>().DeliverAsync("acme", default);
        await AcceptAsync(8);
        var last = await AcceptAsync(8);

        Assert.Null(await delivery);
        Assert.Equal(failed.Select(send => send.Mail.Id).Order(), last.Order());
    }

    [Fact]
    public async Task An_outage_is_left_alone_for_longer_each_time_though_every_round_tries_new_letters()
    {
        await QueueAsync(Mailing.Ratings(80));
        foreach (var seconds in new[] { 5, 10, 20, 40, 80, 160, 320 })
        {
            var started = site.Clock.GetUtcNow();
            var delivery = site.Get<OutboxDispatcher>().DeliverAsync("acme", default);
            (await NextAsync(8)).ForEach(send => send.Answer.SetResult(new(SendOutcome.TryLater, new(MailFaultCause.Service, 503), "Unavailable")));
            var next = (await delivery).Value;

            Assert.InRange(next, started.AddSeconds(seconds), site.Clock.GetUtcNow().AddSeconds(seconds));

            // A durable timer can wake this much early.
            site.Clock.MoveTo(next.AddSeconds(-1));
        }
    }

    [Fact]
    public async Task Of_many_days_digests_each_person_gets_only_their_latest()
    {
        foreach (var (day, people) in new[] { ("一", new[] { DemoStaff.Hr, DemoStaff.Finance }), ("二", [DemoStaff.Hr, DemoStaff.Chair]), ("三", [DemoStaff.Hr]) })
        {
            await QueueAsync([.. people.Select(to => Mailing.Notice(NoticeKind.Digest, to, day)), .. Mailing.Ratings(40)]);
        }

        var delivery = site.Get<OutboxDispatcher>().DeliverAsync("acme", default);
        var mail = new List<OutgoingMail>();
        while (mail.Count < 123)
        {
            var send = (await NextAsync(1))[0];
            mail.Add(send.Mail);
            send.Answer.SetResult(new(SendOutcome.Accepted));
        }

        Assert.Null(await delivery);
        Assert.Equal(
            [$"{DemoStaff.Chair}二", $"{DemoStaff.Finance}一", $"{DemoStaff.Hr}三"],
            mail.Where(m => !m.Subject.Contains("考核")).Select(m => m.To + m.Subject[^1]).Order()
        );
    }

    [Fact]
    public async Task A_digest_goes_without_the_items_of_a_role_that_its_reader_no_longer_has()
    {
        static NoticeItem Item(string role) =>
            Json.Read<NoticeItem>($$$"""{"what":{"zh":"{{{role}}} 的事项","en":""},"writtenFor":{"roles":["{{{role}}}"],"people":[]}}""");
        await QueueAsync([Mailing.Notice(NoticeKind.Digest, DemoStaff.Hr) with { Items = [Item("operator"), Item("hr")] }]);

        var delivery = site.Get<OutboxDispatcher>().DeliverAsync("acme", default);
        var (mail, answer) = (await NextAsync(1))[0];
        answer.SetResult(new(SendOutcome.Accepted));
        await delivery;

        Assert.EndsWith("股权激励提醒", mail.Subject);
        Assert.Contains("hr 的事项", mail.PlainText);
        Assert.DoesNotContain("operator 的事项", mail.PlainText + mail.Html);
    }

    [Fact]
    public async Task A_sender_that_is_slow_to_unpack_a_mailing_brings_back_no_letter_that_has_been_sent()
    {
        await QueueAsync(Mailing.Ratings(30));
        var (held, options) = (new HeldBatch(), new Azure.Data.Tables.TableClientOptions());
        options.AddPolicy(held, HttpPipelinePosition.PerCall);
        var slow = new Outbox(new(new(site.Options.Storage, options), new(site.Options.Storage), site.Options.StoragePrefix));
        var slowClaim = slow.ClaimAsync("acme", site.Clock.GetUtcNow());
        await held.Reached.Task;

        var delivery = site.Get<OutboxDispatcher>().DeliverAsync("acme", default);
        await AcceptAsync(30);
        await delivery;
        held.Released.SetResult();

        Assert.Empty((await slowClaim).Waiting);
    }

    private Task<Written> QueueAsync(List<Notice> notices) => Mailing.QueueAsync(site.Get<Ledger>(), "acme", site.Clock.GetUtcNow(), notices);

    private async Task<List<(OutgoingMail Mail, TaskCompletionSource<SendResult> Answer)>> NextAsync(int count) =>
        [.. await Task.WhenAll(Enumerable.Range(0, count).Select(_ => sends.Reader.ReadAsync().AsTask())).WaitAsync(TimeSpan.FromMinutes(2))];

    private async Task<List<string>> AcceptAsync(int count)
    {
        var ids = new List<string>();
        while (ids.Count < count)
        {
            var send = (await NextAsync(1))[0];
            send.Answer.SetResult(new(SendOutcome.Accepted));
            ids.Add(send.Mail.Id);
        }

        return ids;
    }

    /// <summary>Holds back the first batch that is written.</summary>
    private sealed class HeldBatch : HttpPipelinePolicy
    {
        public TaskCompletionSource Reached { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public TaskCompletionSource Released { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override void Process(HttpMessage message, ReadOnlyMemory<HttpPipelinePolicy> pipeline) => throw new NotSupportedException();

        public override async ValueTask ProcessAsync(HttpMessage message, ReadOnlyMemory<HttpPipelinePolicy> pipeline)
        {
            await (message.Request.Method == RequestMethod.Post && Reached.TrySetResult() ? Released.Task : Task.CompletedTask);
            await ProcessNextAsync(message, pipeline);
        }
    }
}
