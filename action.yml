name: Badge Publisher
description: True README badges from your own CI runs, with no gist, personal token or outside account.
branding:
  icon: award
  color: green

inputs:
  mode:
    description: "`publish` makes the badges. `collect`, as the last step of a test job, uploads that job's reports. `review` reports on a pull request. `fleet` makes one page for many repositories."
    default: publish
  token:
    description: The token for the API and for git.
    default: ${{ github.token }}
  config:
    description: The configuration file, from the workspace if it is there, else from the repository. It may be absent unless you name another.
    default: .github/badges.yml
  workflows:
    description: The workflows to watch, by name or file name, one a line. By default those under `on.workflow_run.workflows`.
  run-id:
    description: Publish from this run in place of its workflow's newest, if it is trusted. A review takes this run's pull request.
  branch:
    description: The branch that the badges describe. By default the default branch.
  reports:
    description: "Globs of report files in the workspace, one a line, read beside the artifacts. With `mode: collect`, only these are uploaded."
  output-dir:
    description: Where the files are written, under the workspace.
    default: badges
  artifact-name:
    description: The name of the artifact that holds the files. Empty for no upload.
    default: badges
  retention-days:
    description: How long the artifact is kept. By default as the repository says.
  publish-branch:
    description: The branch that receives the files. By default `badges` when `commit-readme` is on and there is no `base-url`, else none.
  publish-dir:
    description: The folder on that branch. By default its root, or `badges` when `publish-branch` is `branch` itself.
  base-url:
    description: The URL at which you serve the output directory, such as your GitHub Pages site.
  commit-readme:
    description: "`true` commits the badge block to the README, `pull-request` proposes it, `false` leaves the README alone."
    default: "false"
  readme:
    description: The file that holds the block. By default the README that GitHub shows.
  commit-message:
    description: The message of every commit that the action makes. Its first line is the pull request's title.
    default: "chore(badges): update the badges"
  dry-run:
    description: Write the output directory and the summary and show what would change, but upload and push nothing.
    default: "false"
  strict:
    description: Fail the step on a warning, after everything has been delivered.
    default: "false"
  owners:
    description: "With `mode: fleet`, the organisations or users, one a line. By default this repository's owner."
  repositories:
    description: "With `mode: fleet`, globs of names, one a line; `!` excludes. By default all but forks and archived ones."
  include-private:
    description: "With `mode: fleet`, `true` takes private and internal repositories too. Where anyone could read the result, only `publicly` does."
    default: "false"
  fleet-token:
    description: "With `mode: fleet`, the token that reads the repositories. By default `token`."
  matrix:
    description: "How `mode: collect` learns the job's matrix values. Leave it out."
    default: ${{ toJSON(matrix) }}

outputs:
  badges:
    description: A JSON object from each badge's name to its shields.io endpoint object.
  directory:
    description: The absolute path of the output directory.
  artifact-id:
    description: The id of the uploaded artifact.
  markdown:
    description: The badge block, with its markers.
  changed:
    description: "`true` when a badge differs from the previous publication, or there is none."
  commit-sha:
    description: The commit that changed the README, if one was made.
  pull-request-url:
    description: The open pull request that changes the README.
  review:
    description: "With `mode: review`, the report as JSON. Empty if there was no open pull request to report on."

runs:
  using: node24
  main: dist/action.mjs
