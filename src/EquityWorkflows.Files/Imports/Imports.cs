using System.Text;

namespace EquityWorkflows.Files;

/// <summary>
/// Reads the spreadsheets that people hand in: xlsx, xls, CSV or pasted text, told apart by content.
/// Each method gives every row, or throws <see cref="RefusedException"/> with every problem and doubt, and its place.
/// A row whose answer is left blank, as in a template that is only partly filled in, is passed over.
/// </summary>
public static class Imports
{
    /// <summary>Text pasted from a spreadsheet, as a file.</summary>
    public static byte[] Pasted(string text) => Encoding.UTF8.GetBytes(text);

    /// <summary>Where the file gives no ids, each name is its person's id.</summary>
    public static IReadOnlyList<RosterLine> Roster(byte[] file) => Roster(file, new([]));

    /// <param name="reading">The choices that settle the file's doubts. It then holds the account of the file.</param>
    /// <param name="known">The people of other rosters, whose ids this one may write without their leading zeros.</param>
    public static IReadOnlyList<RosterLine> Roster(byte[] file, SheetReading reading, IEnumerable<RosterLine>? known = null) =>
        RosterImport.Read(file, reading, part: null, known ?? []);

    /// <param name="year">Picks the column or the rows, where the file holds several years.</param>
    public static IReadOnlyList<Rating> Ratings(byte[] file, IEnumerable<RosterLine> people, RatingTerms terms, int? year = null) =>
        RatingImport.People(file, people, terms, year, new([]));

    public static IReadOnlyList<UnitResult> UnitResults(byte[] file, IEnumerable<string> units, RatingTerms terms, int? year = null) =>
        RatingImport.Units(file, units, terms, year, new([]));

    /// <param name="on">The day of payments that the file does not date.</param>
    public static IReadOnlyList<Payment> Payments(byte[] file, IEnumerable<RosterLine> people, DateOnly? on = null) =>
        PaymentImport.Read(file, people, on, new([]), PaymentFacts.None);

    public static IReadOnlyList<Departure> Leavers(byte[] file, IEnumerable<RosterLine> people) => LeaverImport.Read(file, people, new([]));

    /// <param name="plans">Their gates name the peers, and any metric beyond <see cref="Metrics.Known"/>.</param>
    /// <param name="company">The company's name, by which a table of peers may list it.</param>
    public static IReadOnlyList<ResultFigure> Results(byte[] file, IEnumerable<PlanTerms> plans, string? company = null) =>
        ResultImport.Read(file, new(plans, company), new([]), known: null);

    /// <summary>Tells the metrics that are percentages from those in yuan.</summary>
    public static Func<string, bool> IsRatio(IEnumerable<PlanTerms> plans) => new ResultWords(plans, null).IsRatio;

    public static IReadOnlyList<Report> Reports(byte[] file) => ReportImport.Read(file, new([]));

    public static IReadOnlyList<ClosingPrice> ClosingPrices(byte[] file, MarketCalendar calendar) =>
        PriceImport.Read(file, calendar, new([]), new Dictionary<DateOnly, decimal>());
}
