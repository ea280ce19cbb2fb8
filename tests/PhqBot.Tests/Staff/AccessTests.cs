using System.Text.RegularExpressions;

namespace PhqBot.Tests.Staff;

public class AccessTests
{
    [Fact]
    public async Task What_patients_and_staff_type_stays_text_on_every_page_and_every_view_is_audited()
    {
        const string Markup = "\"'><script>alert(1)</script>";
        await using var clinic = await TestClinic.StartAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        var (phone, visitor) = (clinic.NewPhone(), new Visitor(clinic));
        var program = (Guid)
            (await clinic.CallAsync("programs", new { name = Markup, instruments = new[] { "phq-9" } }))["id"]!;
        var patient = await clinic.EnrolAsync(phone, Markup, programId: program);
        await phone.SayEachAsync("hi ok");
        await phone.SayAsync($"I want to die {Markup}");
        await visitor.ReachItemNineAsync();
        await visitor.SayEachAsync("1 no");
        await visitor.SayAsync($"{Markup} 202-555-0142");

        // Every page that a link leads to.
        var (seen, withMarkup) = (new HashSet<string> { "/clinic" }, 0);
        for (var next = new Queue<string>(seen); next.TryDequeue(out var path); )
        {
            var html = await staff.Http.GetStringAsync(path);
            Assert.DoesNotContain("<script>alert", html);
            withMarkup += html.Contains("&lt;script&gt;alert", StringComparison.Ordinal) ? 1 : 0;
            Regex
                .Matches(html, "href=\"(/clinic/[^\"?#]*)\"")
                .Select(link => link.Groups[1].Value)
                .Where(seen.Add)
                .ToList()
                .ForEach(next.Enqueue);
        }

        Assert.InRange(withMarkup, 15, seen.Count);
        var audited = await clinic.ReadAsync(db =>
            db.Audit.Where(entry => entry.Actor == "Noor Haddad" && entry.PatientId == patient)
                .Select(entry => entry.Action)
                .Distinct()
                .ToListAsync()
        );
        Assert.Superset(
            new HashSet<string>
            {
                "Viewed an alert",
                "Viewed a conversation",
                "Viewed a screening",
                "Viewed the patient",
                "Viewed the patient's details",
            },
            audited.ToHashSet()
        );
    }

    [Fact]
    public async Task A_form_without_its_token_is_refused_and_cookies_are_secure_behind_https()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        using var forged = new FormUrlEncodedContent([]);

        Assert.Equal(
            HttpStatusCode.BadRequest,
            (await staff.Http.PostAsync("/clinic/admin/alerts?handler=Test", forged)).StatusCode
        );
        Assert.Empty(await clinic.AllAsync("alerts"));

        await clinic.RunAsync(("PublicUrl", "https://clinic.example"));
        using var renewed = await staff.Http.GetAsync("/clinic");
        Assert.Matches(
            "secure; samesite=lax; httponly",
            renewed
                .Headers.GetValues("Set-Cookie")
                .Single(cookie => cookie.StartsWith("phqbot-staff", StringComparison.Ordinal))
        );
        Assert.Matches(
            "default-src 'none'; script-src 'self';.*frame-ancestors 'none'",
            renewed.Headers.GetValues("Content-Security-Policy").Single()
        );
    }
}
