using Deque.AxeCore.Commons;
using Microsoft.Playwright;

namespace PhqBot.Tests.Support;

/// <summary>One real Chromium for all the tests. Set PHQBOT_SCREENSHOTS to a folder to keep a picture of every page checked.</summary>
internal static class Browser
{
    private static readonly Lazy<Task<IBrowser>> Chromium = new(LaunchAsync);
    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    private static string Program => Machine.NeedProgram("chromium", "chromium-browser", "google-chrome", "chrome");

    /// <summary>A new person's browser, on a 360 px phone.</summary>
    public static async Task<IPage> OpenAsync(string url, string locale = "en-US")
    {
        _ = Program;
        var context = await (await Chromium.Value).NewContextAsync(
            new()
            {
                BaseURL = url,
                ViewportSize = new() { Width = 360, Height = 740 },
                Locale = locale,
            }
        );
        var page = await context.NewPageAsync();
        page.Dialog += (_, dialog) => _ = dialog.Type == "confirm" ? dialog.AcceptAsync() : dialog.DismissAsync();
        await page.GotoAsync(url);
        return page;
    }

    public static async Task<IPage> SignInAsync(
        string url,
        string email = StaffClient.Email,
        string password = StaffClient.Password
    )
    {
        var page = await OpenAsync($"{url}/clinic");
        await page.GetByLabel("E-mail").FillAsync(email);
        await page.GetByLabel("Password").FillAsync(password);
        await page.PressAsync("Sign in");
        await page.SeeAsync("Sign out");
        return page;
    }

    public static Task PressAsync(this IPage page, string button) =>
        page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    public static Task FollowAsync(this IPage page, string link) =>
        page.GetByRole(AriaRole.Link, new() { Name = link }).First.ClickAsync();

    public static Task SeeAsync(this IPage page, string text) =>
        page.GetByText(text).Filter(new() { Visible = true }).First.WaitForAsync();

    /// <summary>At phone and desktop widths: no WCAG 2.2 AA violation, no sideways scrolling, and no script error or blocked resource.</summary>
    public static async Task ReviewAsync(this IPage page, string name)
    {
        await page.WaitForLoadStateAsync();
        foreach (var (width, height) in new[] { (1280, 800), (360, 740) })
        {
            await page.SetViewportSizeAsync(width, height);
            if (Environment.GetEnvironmentVariable("PHQBOT_SCREENSHOTS") is { } folder)
            {
                await page.ScreenshotAsync(
                    new()
                    {
                        Path = Path.Combine(folder, $"{name}-{width}.png"),
                        FullPage = true,
                        Caret = ScreenshotCaret.Initial,
                    }
                );
            }

            foreach (var frame in page.Frames)
            {
                var violations = await ViolationsAsync(frame);
                Assert.True(violations is [], $"{name} at {width}: {string.Join('\n', violations)}");
            }

            Assert.True(
                await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"),
                $"{name} scrolls sideways at {width} px"
            );
        }

        var blocked = (await page.ConsoleMessagesAsync())
            .Select(message => message.Text)
            .Where(text => text.Contains("Content Security Policy", StringComparison.Ordinal));
        Assert.Equal("", string.Join('\n', blocked.Concat(await page.PageErrorsAsync())));
    }

    // Deque's own runner loads axe again for each check, and once more in a new tab, which takes several times as long.
    private static async Task<string[]> ViolationsAsync(IFrame frame)
    {
        if (!await frame.EvaluateAsync<bool>("'axe' in window"))
        {
            await frame.EvaluateAsync($"() => {{ {Axe} }}");
        }

        return await frame.EvaluateAsync<string[]>(
            """
            axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'], resultTypes: ['violations'], iframes: false })
                .then(found => found.violations.map(rule => `${rule.id}: ${rule.nodes[0].html}`))
            """
        );
    }

    private static async Task<IBrowser> LaunchAsync() =>
        await (await Playwright.CreateAsync()).Chromium.LaunchAsync(
            new() { ExecutablePath = Program, Args = ["--disable-gpu", "--disable-quic"] }
        );
}
