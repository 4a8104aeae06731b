namespace EquityWorkflows.Functions;

internal sealed class NoticeFunctions(Site site, CompanyGateway companies)
{
    /// <summary>One person's, or for staff everyone's, a page each.</summary>
    [Function(nameof(PaymentNotice))]
    public Task<IResult> PaymentNotice(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/payment-notice")] HttpRequest request,
        string company
    ) => site.SignedInAsync(request, async viewer =>
        {
            var (visit, person) = (await companies.OpenAsync(company, viewer.Visitor), request.QueryText("person"));
            var known = (visit.Access.People.Contains(person) ? visit : visit.RequireStaff()).AsParticipantsKnowIt;
            var plan = known.Plans.GetValueOrDefault(request.QueryText("plan") ?? "") ?? throw Denied.NotFound();
            var grant = plan.Grants.Find(own => own.Id == request.QueryText("grant")) ?? throw Denied.NotFound();
            IEnumerable<Holding> holdings = person is null ? grant.Holdings : [grant.Holdings.Find(person) ?? throw Denied.NotFound()];
            var notices = holdings
                .Select(holding => (holding.Person, Calls: CallToPay.Of(known, plan, grant, holding, visit.Today)))
                .Where(own => own.Calls.Count > 0);
            return await site.PageAsync<NoticePage>(
                viewer,
                new()
                {
                    [nameof(Visit)] = visit,
                    [nameof(Plan)] = plan,
                    [nameof(Grant)] = grant,
                    [nameof(NoticePage.Notices)] = notices.ToList(),
                }
            );
        });
}
