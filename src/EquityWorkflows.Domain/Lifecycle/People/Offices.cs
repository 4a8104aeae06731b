namespace EquityWorkflows.Domain;

internal static class Offices
{
    /// <summary>Leaving ends an office, though the roster keeps the title. A later post or grant shows that the person is back.</summary>
    public static bool HoldsOffice(this Company company, string person, DateOnly day)
    {
        bool IsBack(Departure left) =>
            company.CameBack(left, day)
            || company.FormerPosts.GetValueOrDefault(person)?.Any(post => post.ReplacedOn > left.On && post.ReplacedOn <= day) == true;
        bool EndedIt(Departure left) =>
            left.On <= day && left.Reason.EndsOffice() && company.Identity(left.Person) == company.Identity(person) && !IsBack(left);

        return company.PersonOn(person, day).IsOfficer() && !company.Departures.Values.Any(known => EndedIt(known.Departure));
    }
}
