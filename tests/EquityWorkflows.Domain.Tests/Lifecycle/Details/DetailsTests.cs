namespace EquityWorkflows.Domain.Tests;

public class DetailsTests
{
    private const string Card = "11010519750101123X",
        OtherCard = "110105198808081237";

    [Theory]
    [InlineData(null, "110105 19750101 123x", null, null, null)]
    [InlineData(null, "110105197501011231", null, null, "invalid-document")]
    [InlineData(null, "110105197513011237", null, null, "invalid-document")]
    [InlineData(null, "110105203001011231", null, null, "invalid-document")]
    [InlineData(null, "E12345678", null, null, "invalid-document")]
    [InlineData(DocumentKind.ForeignPassport, Card, null, null, "invalid-document")]
    [InlineData(DocumentKind.HongKongMacaoPermit, "H12345678", null, "中国香港", null)]
    [InlineData(DocumentKind.ForeignPassport, "K1234567", null, "China", "invalid-nationality")]
    [InlineData(null, Card, null, "美国", "invalid-nationality")]
    [InlineData(null, null, "A123456789", null, null)]
    [InlineData(null, null, "0123456789", null, "invalid-securities-account")]
    [InlineData(null, null, "180012345678", null, "invalid-securities-account")]
    public void Details_are_checked_and_no_refusal_repeats_a_number(DocumentKind? kind, string? number, string? account, string? nationality, string? code)
    {
        var book = new DetailsBook(Drafted().Approve(new SetListing("600000", "示例")).Company, [], true);
        var refusal = Xunit.Record.Exception(() => book.With([new(Ann, kind, number, account, Nationality: nationality)]));

        Assert.Equal(code, ((RefusedException)refusal)?.Problems.Single().Code);
        Assert.DoesNotMatch(@"\d{7}", refusal?.Message ?? "");
    }

    [Fact]
    public void Any_one_wrong_digit_fails_the_check() =>
        Assert.Equal(
            [Card],
            Enumerable
                .Range(0, 18)
                .SelectMany(at => "0123456789".Select(digit => Card.Remove(at, 1).Insert(at, $"{digit}")))
                .Distinct()
                .Where(DetailsRules.PassesItsCheck)
        );

    [Fact]
    public void A_blank_leaves_what_was_given_and_a_mask_leaves_only_the_ends()
    {
        var story = Drafted();
        var kept = Give(story, Give(story, [], new(Ann, null, Card)), new(Ann, SecuritiesAccount: "A123456789"));

        Assert.Equal(new(Ann, DocumentKind.ResidentId, Card, "A123456789"), Book(story, kept).Of(Ann));
        Assert.Equal(new(Ann, null, "**************123X", "*******789"), new DetailsBook(story.Company, kept, inFull: false).Of(Ann));
    }

    [Fact]
    public void Whoever_is_given_an_id_inherits_nothing_and_the_earlier_details_can_be_found_to_erase()
    {
        var story = Drafted();
        var kept = Give(story, Give(story, [], new(Ann, null, Card)), new(Bo, SecuritiesAccount: "A123456789"));
        story.Do(new SetRoster(P, First, [Three[0], new(Ann, "新人", 1000)]));
        Assert.Null(Book(story, kept).Of(Ann).DocumentNumber);

        kept = Give(story, kept, new(Ann, null, OtherCard));
        Assert.Equal(["员工002", "员工003"], Book(story, kept).Strays.Select(own => own.Name));
        story.Do(new ReverseEntry(story.Last<RosterSet>(), "传错了名单"));
        Assert.Equal(Card, Book(story, kept).Of(Ann).DocumentNumber);
    }

    [Fact]
    public void Merged_records_with_two_documents_give_neither_until_that_is_settled()
    {
        var story = Granted();
        var kept = Give(story, Give(story, [], new(Ann, null, Card)), new(Bo, null, OtherCard));
        story.Do(new MergePeople(Ann, Bo));

        Assert.Equal(new(Ann), Book(story, kept).Of(Ann));
        Assert.Throws<RefusedException>(() => Give(story, kept, new(Ann, Custodian: "123456")));
    }

    [Fact]
    public void Reversing_a_merge_leaves_each_with_only_what_was_given_under_their_id()
    {
        var story = Granted();
        var kept = Give(story, [], new(Bo, null, OtherCard));
        story.Do(new MergePeople(Ann, Bo));
        kept = Give(story, Give(story, kept, new(Ann, Custodian: "123456")), new(Bo, SecuritiesAccount: "A123456789"));
        Assert.Equal(new(Ann, DocumentKind.ResidentId, OtherCard, "A123456789", "123456"), Book(story, kept).Of(Ann));

        story.Do(new ReverseEntry(story.Last<PeopleMerged>(), "不是同一人"));
        Assert.Equal(
            (new(Ann, Custodian: "123456"), new(Bo, DocumentKind.ResidentId, OtherCard, "A123456789")),
            (Book(story, kept).Of(Ann), Book(story, kept).Of(Bo))
        );
    }

    [Fact]
    public void A_copy_that_was_accepted_during_a_mistaken_merge_is_erased_with_either_persons_details()
    {
        var story = Granted().Approve(new MergePeople(Ann, Bo));
        story.Do(new AcceptAgreement(P, First, Ann, Copy: "during"));
        story.Do(new ReverseEntry(story.Last<PeopleMerged>(), "不是同一人"));
        story.Do(new AcceptAgreement(P, First, Bo, Copy: "after"));

        Assert.Equal([(Ann, "during")], QuotedDetails.InOthersCopies(story.Record, Bo));
        Assert.Empty(QuotedDetails.InOthersCopies(story.Record, Officer));
    }

    private static DetailsBook Book(Scenario story, IReadOnlyList<KeptDetails> kept) => new(story.Company, kept, inFull: true);

    private static IReadOnlyList<KeptDetails> Give(Scenario story, IReadOnlyList<KeptDetails> kept, PersonalDetails details) =>
        Book(story, kept).With([details]);
}
