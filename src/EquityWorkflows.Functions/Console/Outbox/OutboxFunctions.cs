using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

internal sealed class OutboxFunctions(Site site, CompanyGateway companies, Outbox outbox, DueIndex due, Nudges nudges, TimeProvider clock)
{
    private const int MostShown = 500;

    /// <summary>A letter that is sent again gets a fresh link, and is dropped if it is no longer wanted.</summary>
    [Function(nameof(CompanyOutbox))]
    public Task<IResult> CompanyOutbox(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "c/{company}/outbox")] HttpRequest request,
        string company,
        [DurableClient] DurableTaskClient durable
    ) => site.SignedInAsync(request, async viewer =>
        {
            var visit = (await companies.OpenAsync(company, viewer.Visitor)).Require(Role.Operator);
            if (!HttpMethods.IsPost(request.Method))
            {
                return await site.PageAsync<OutboxPage>(
                    viewer,
                    new() { [nameof(Visit)] = visit, [nameof(OutboxPage.Letters)] = await outbox.ListAsync(company, MostShown) }
                );
            }

            // A second press finds the letter waiting again, or tried once more than the page said.
            // It passes from one to the other, so they are read in that order.
            var id = request.Form["resend"].ToString();
            var waits = await outbox.IsWaitingAsync(company, id);
            var (letter, now) = (await outbox.FindAsync(company, id) ?? throw Denied.NotFound(), clock.GetUtcNow());
            if (!waits && request.Form["attempts"] == $"{letter.Attempts}")
            {
                await due.MarkChangedAsync(company, now);
                await outbox.PutAsync(company, letter with { Status = LetterStatus.Waiting, QueuedAt = now, NextAt = now, Error = null });
                await nudges.PostAsync(company, durable);
            }

            return Site.SeeOther(viewer.With("done", "0"));
        });
}
